(** The rules that the fusible, the tame and the meek numbers share, and those on where they part. *)
From Coq Require Import Qpower.
From Fusecert Require Import HeightClaims Ones Members Instances Rule.

Lemma ones_of_multiple t e n : t * 2 ^ e == inject_Z (Z.pos n) -> has_ones t (ones n).
Proof.
  intros E. apply (has_ones_at _ _ _ (ones_counts n (2 ^ (- e)) (pow2_power _))).
  rewrite <- E, Qpower_opp. field. now apply Qpower_not_0.
Qed.

Local Open Scope number_scope.

Definition ones_of (t : number) : step nat := e <- exponent_of t ;; n <- positive_of (shifted t e) ;; give (ones n).

Lemma ones_of_yields t : yields (ones_of t) (has_ones t).
Proof. follow. now apply (ones_of_multiple t e). Qed.

#[local] Hint Resolve ones_of_yields : steps.

Definition member_below_two (z : number) : step bool :=
  if (z <? 0) || negb (is_dyadic z) then give false else
  require (z <? 2) ;;
  if z <? 1 then n <- ones_of (1 - z) ;; give (Z.of_nat n <=? 1)%Z
  else k <- ceil_log2_of (2 - z) ;; n <- ones_of (2 - z) ;; give (Z.of_nat n <=? 3 - k)%Z.

Lemma member_below_two_yields f A {F : family_set f A} (z : number) : (forall t, A t -> fusible t) ->
  yields (member_below_two z) (fun yes => decides yes (A z)).
Proof.
  intros Within. follow.
  1: intros ?%member_nonnegative; lra.
  1: now intros ?%Within%fusible_dyadic.
  1, 2: rewrite (first_unit_by_ones z n) by assumption; lia.
  all: destruct (exponent_of_fraction k) as [i ->]; [lra|];
    rewrite (second_unit_by_ones z n i); [lia | assumption | cbn [half]; rewrite half_power; linear].
Qed.

Definition fusible_low_rule (z : number) : step fact := yes <- member_below_two z ;; give (Fusible z yes).

Lemma fusible_low_sound z : sound (fusible_low_rule z).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (member_below_two_yields Meek fusible z (fun _ H => H))).
  intros yes. apply (yields_give (Fusible z yes) holds).
Qed.

Definition family_low_rule (f : family) (z : number) : step fact := yes <- member_below_two z ;; give (Member f z yes).

Lemma family_low_sound f z : sound (family_low_rule f z).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (member_below_two_yields f (member f) z (member_fusible f))).
  intros yes. apply (yields_give (Member f z yes) holds).
Qed.

Definition shift_rule (is_member : number -> bool -> fact) (z : number) : step fact :=
  y <- witness (fun y => is_member y true) ;;
  whole (z - y) 0 ;;
  give (is_member z true).

Lemma fusible_shift_sound z : sound (shift_rule Fusible z).
Proof. follow. apply (shift_by_natural fusible y); [exact fusible_plus_one | assumption | exists n; lra | lra]. Qed.

Lemma family_shift_sound f z : sound (shift_rule (Member f) z).
Proof. follow. apply (shift_by_natural (member f) y); [apply member_plus_one | assumption | exists n; lra | lra]. Qed.

Definition family_fusible_rule (f : family) (z : number) : step fact := premise (Member f z true) ;; give (Fusible z true).

Lemma family_fusible_sound f z : sound (family_fusible_rule f z).
Proof. follow. now apply (member_fusible f). Qed.

Definition leastwild_rule : step fact :=
  z <- number_of (Succ (of_Q (33 # 16))) ;;
  premise (Wild z true) ;;
  give (LeastWild z).

Lemma leastwild_sound : sound leastwild_rule.
Proof.
  follow. split; [assumption|]. intros t Wild%least_wild.
  enough (z == (33 # 16) + (1 # 4096))%Q by lra. apply (next_unique fusible (33 # 16)); [assumption|].
  exact (meek_gap_at_parting fusible).
Qed.

Definition agree_leastwild_rule (D r : number) : step fact :=
  whole D 0 ;;
  z <- number_of LeastWild ;;
  require (r <=? z) ;;
  give (Agree D r true).

Lemma agree_leastwild_sound D r : sound (agree_leastwild_rule D r).
Proof.
  follow. assert (Least : leastwild_is z) by assumption. pose proof (proj2 Least _ (proj1 least_wild)).
  intros t _ L. symmetry. apply tame_below_least_wild. lra.
Qed.

Definition member_rules : list rule := [
  rule_n "fusible.low" fusible_low_sound;
  rule_n "fusible.shift" fusible_shift_sound;
  rule_0 "leastwild" leastwild_sound;
  rule_nn "agree.leastwild" agree_leastwild_sound
] ++ for_both_families (fun f => [
  rule_n (dotted f "low") (family_low_sound f);
  rule_n (dotted f "shift") (family_shift_sound f);
  rule_n (dotted f "fusible") (family_fusible_sound f)
]).
