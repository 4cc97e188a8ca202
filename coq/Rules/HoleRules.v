(** The rules that find members, holes and neighbours by rounding. *)
From Fusecert Require Import HeightClaims Neighbours Rule.
Local Open Scope number_scope.

Definition fusible_hole_rule (z : number) : step fact :=
  u <- witness (fun u => Fusible u false) ;;
  require ((0 <? u) && is_dyadic u) ;;
  m <- unit_of u ;;
  require ((u - m <? z) && (z <? u + m)) ;;
  give (Fusible z false).

Lemma fusible_hole_sound z : sound (fusible_hole_rule z).
Proof. follow. apply (hole u m); auto. Qed.

Definition fusible_bound_rule (z : number) : step fact :=
  require (is_dyadic z) ;;
  m <- unit_of z ;;
  premise (GapBound (z - m) m true) ;;
  give (Fusible z true).

Lemma fusible_bound_sound z : sound (fusible_bound_rule z).
Proof.
  follow. destruct (is_unit_facts z m) as (_ & ? & ?); [auto|].
  assert (Bound : gap_at_most (z - m) m) by assumption. destruct Bound as (s & (? & ? & _) & ?). conclude (round s m z).
Qed.

Definition succ_rule (r : number) : step fact :=
  if r <? 0 then give (Succ r 0) else
  z <- witness (fun z => Fusible z true) ;;
  m <- unit_of z ;;
  premise (Fusible (z - halved m) false) ;;
  require ((r <? z) && (z - m <=? r)) ;;
  give (Succ r z).

Lemma succ_sound r : sound (succ_rule r).
Proof.
  follow; [repeat split; auto using fusible_0, fusible_nonnegative | apply (next_by_hole z m); auto using fusible_dyadic].
Qed.

Definition pred_rule (z : number) : step fact :=
  m <- unit_of z ;;
  premise (Succ (z - m) z) ;;
  require (0 <? z) ;;
  give (Pred z (z - m)).

Lemma pred_sound z : sound (pred_rule z).
Proof.
  follow. assert (Next : next fusible (z - m) z) by assumption. split; [|assumption]. destruct Next as [Member _].
  apply cell_before_starts_at_member; auto using fusible_dyadic.
Qed.

Definition limit_rule (z : number) : step fact :=
  is_fusible <- truth_of (Fusible z) ;;
  if is_fusible then m <- unit_of z ;; yes <- truth_of (Fusible (z - halved m)) ;; give (Limit z yes)
  else give (Limit z false).

Lemma limit_sound z : sound (limit_rule z).
Proof. follow; [rewrite (limit_by_midpoint z m) by auto using fusible_dyadic.. | rewrite limit_from_below]; tauto. Qed.

Definition hole_rules : list rule := [
  rule_n "fusible.hole" fusible_hole_sound;
  rule_n "fusible.bound" fusible_bound_sound;
  rule_n "succ" succ_sound;
  rule_n "pred" pred_sound;
  rule_n "limit" limit_sound
].
