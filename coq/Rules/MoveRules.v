(** The rules that take one move, in either family. *)
From Fusecert Require Import HeightClaims Members Instances Rule.

Lemma gap_end_dyadic f r g : gap_is (member f) r g -> dyadic (r + g).
Proof. intros [Member _]. now apply fusible_dyadic, (member_fusible f). Qed.

Local Open Scope number_scope.

Definition original_of (f : family) (r : number) : step number :=
  a <- number_of (FamilyGap f (r - 1)) ;;
  match f with
  | Tame => give (r - a)
  | Meek => m <- unit_of (r - 1 + a) ;; k <- ceil_log2_of a ;; give (r - a - m + two_to k)
  end.

Lemma original_of_yields f r : yields (original_of f r) (fun t => (0 <= r)%Q -> moves_to f (member f) r t).
Proof.
  follow; intros L; [now apply tame_move|]. split; [assumption|]. exists a, m, (2 ^ k)%Q.
  do 2 (split; [eauto using gap_end_dyadic|]). split; [apply pow2_power | now repeat split].
Qed.

#[local] Hint Resolve original_of_yields : steps.

Definition copy_rule (f : family) (z : number) : step fact :=
  require (1 <=? z) ;;
  t <- original_of f z ;;
  yes <- truth_of (Member f t) ;;
  give (Member f z yes).

Lemma copy_sound f z : sound (copy_rule f z).
Proof. follow; assert (0 <= z)%Q by lra; rewrite (move_keeps_membership z t); auto. Qed.

Definition member_rule (f : family) (z : number) : step fact :=
  a <- number_of (FamilyGap f z) ;;
  m <- unit_of (z + a) ;;
  give (Member f z ((0 <=? z) && (a =? m))).

Lemma member_sound f z : sound (member_rule f z).
Proof. follow; rewrite (member_by_gap z a m) by eauto using gap_end_dyadic; lra. Qed.

Definition bound_rule (f : family) (r g : number) : step fact :=
  a <- number_of (FamilyGap f r) ;;
  require (a <=? g) ;;
  give (GapBound r g true).

Lemma bound_sound f r g : sound (bound_rule f r g).
Proof.
  follow. assert (Gap : gap_is (member f) r a) by assumption. destruct Gap as (Member%member_fusible & Above & _).
  destruct (gap_exists (A := fusible) r) as [b Next]. exists (r + b)%Q. split; [assumption|].
  apply Next in Above; [lra | assumption].
Qed.

Definition step_rule (f : family) (r : number) : step fact :=
  if r <? 0 then give (FamilyGap f r (- r)) else
  t <- original_of f r ;;
  g <- number_of (FamilyGap f t) ;;
  give (FamilyGap f r (halved g)).

Lemma step_sound f r : sound (step_rule f r).
Proof. follow; [now apply gap_negative | apply (move_halves_gap r t); auto]. Qed.

Definition move_rules : list rule := for_both_families (fun f => [
  rule_n (dotted f "copy") (copy_sound f);
  rule_n (dotted f "member") (member_sound f);
  rule_nn (dotted f "bound") (bound_sound f);
  rule_n (dotted f "step") (step_sound f)
]).
