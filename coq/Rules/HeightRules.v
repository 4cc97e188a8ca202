(** The rules on heights that rest on the theorem of Heights.v. *)
From Coq Require Import Qpower.
From Fusecert Require Import HeightClaims Rule.

Local Notation "# n" := (inject_Z (Z.of_nat n)) (at level 1, format "# n").

Lemma natural_number n i : n == inject_Z i -> 0 <= n -> exists k, i = Z.of_nat k /\ n == #k.
Proof.
  intros E L. assert (0 <= i)%Z by now rewrite Zle_Qle, <- E.
  exists (Z.to_nat i). now rewrite Z2Nat.id.
Qed.

(** The exponent e(z) is the first grid through z. *)
Lemma first_grid z e k : (0 <= e)%Z -> is_unit z (2 ^ (- e)) -> (divides (half k) z <-> inject_Z e <= #k).
Proof.
  intros L Unit. rewrite power_half in Unit by assumption. rewrite <- Zle_Qle. split.
  - intros D%(is_unit_coarsest z _ k Unit)%half_le_inv. lia.
  - intros Le. apply (divides_half_finer (Z.to_nat e)); [lia | now apply is_unit_facts].
Qed.

Lemma allows_by_exponent z e k : (0 <= e)%Z -> (dyadic z -> is_unit z (2 ^ (- e))) ->
  (allows k z <-> fusible z /\ inject_Z e <= #k /\ 2 * z <= #k).
Proof.
  intros L Unit. unfold allows.
  split; intros (Hz & Grid & B); pose proof (first_grid z e k L (Unit (fusible_dyadic z Hz))); tauto.
Qed.

Lemma height_by_next z e n k : (0 <= e)%Z -> (dyadic z -> is_unit z (2 ^ (- e))) -> n == #k -> inject_Z e <= n ->
  2 * z <= n ->
  (has_height z n <-> fusible (z + half (S k))).
Proof.
  intros L Unit E Fine Low. rewrite (has_height_natural z n k E). split; [now intros [_ ?]%tree_conditions|]. intros Next.
  assert (D : dyadic z).
  { destruct (fusible_dyadic _ Next) as [j D]. exists (j + S k)%nat.
    apply (transport _ (z + half (S k) - half (S k))); [|ring].
    apply divides_minus; [apply (divides_half_finer j) | apply divides_half]; trivial; lia. }
  assert (Grid : divides (half k) z) by (apply (first_grid z e k L (Unit D)); lra).
  apply conditions_give_tree; [|assumption]. pose proof (half_pos k). pose proof (half_le_1 k).
  repeat split; [apply (round _ (half k) _ Next) | ..]; routine.
Qed.

(** hmin(z) is the least integer from e(z) and 2z on. *)
Lemma hmin_by_exponent z e i n : fusible z -> (0 <= e)%Z -> (dyadic z -> is_unit z (2 ^ (- e))) -> n == inject_Z i ->
  inject_Z e <= n -> 2 * z <= n -> n < inject_Z e + 1 \/ n < 2 * z + 1 -> hmin_is z n.
Proof.
  intros Hz L Unit E Fine Low Least. pose proof (fusible_nonnegative z Hz).
  destruct (natural_number n i E) as (k & _ & Ek); [lra|].
  destruct (hmin_first_allowed z k) as [Has First].
  - apply (allows_by_exponent z e); routine.
  - intros j (_ & ? & ?)%(allows_by_exponent z e); trivial. apply Nat.nlt_ge. intros Lt%natural_le.
    rewrite natural_S in Lt. lra.
  - split; [now apply (has_height_natural z n k), (has_height_natural z #k k) | intros h Hh%First; lra].
Qed.

Lemma hmax_at z s k n : fusible z -> next fusible z s -> s - z == half (S k) -> n == #k -> hmax_is z n.
Proof.
  intros Hz Next Gap E. destruct (hmax_by_gap z s k Hz Next Gap) as [Has Last].
  split; [now apply (has_height_natural z n k), (has_height_natural z #k k) | intros h Hh%Last; lra].
Qed.

Lemma half_shifted k : 1 / 2 * 2 ^ (- Z.of_nat k) == half (S k).
Proof. rewrite <- half_power. linear. Qed.

Local Open Scope number_scope.

Definition too_low (z n : number) : step bool := e <- exponent_of z ;; give ((n <? of_Z e) || (n <? doubled z)).

Definition height_low_rule (z n : number) : step fact :=
  whole n 0 ;;
  low <- too_low z n ;;
  require low ;;
  give (Height z n false).

Lemma height_low_sound z n : sound (height_low_rule z n).
Proof.
  follow; intros (k & E & [Allowed _]%tree_conditions)%has_height_iff;
    apply (allows_by_exponent z e) in Allowed as (_ & ? & ?); trivial; lra.
Qed.

Definition height_next_rule (z n : number) : step fact :=
  i <- integer_of n ;;
  require (0 <=? n) ;;
  low <- too_low z n ;;
  require (negb low) ;;
  yes <- truth_of (Fusible (z + shifted (halved 1) (- i))) ;;
  give (Height z n yes).

Lemma height_next_sound z n : sound (height_next_rule z n).
Proof.
  follow; destruct (natural_number n i) as (k & -> & E); trivial;
    rewrite (height_by_next z e n k), <- half_shifted; trivial.
Qed.

Definition hmin_rule (z : number) : step fact :=
  premise (Fusible z true) ;;
  e <- exponent_of z ;;
  if doubled z <=? of_Z e then give (Hmin z (of_Z e))
  else i <- floor_of (- doubled z) ;; give (Hmin z (of_Z (- i))).

Lemma hmin_sound z : sound (hmin_rule z).
Proof.
  follow; [apply (hmin_by_exponent z e e) | apply (hmin_by_exponent z e (- i))]; trivial; rewrite ?inject_Z_opp; lra.
Qed.

Definition hmax_rule (z : number) : step fact :=
  '(x, t, levels) <- next_tree ;;
  require (x =? z) ;;
  s <- number_of (Succ z) ;;
  require (s - z =? shifted (halved 1) (- levels)) ;;
  give (Hmax z (of_Z levels)).

Lemma hmax_sound z : sound (hmax_rule z).
Proof.
  follow. subst levels. apply (hmax_at z s (height t)); [| assumption | now rewrite <- half_shifted | reflexivity].
  now apply (value_is_fusible t), (value_is_equal t x).
Qed.

Definition hmax_gap_rule (z : number) : step fact :=
  premise (Fusible z true) ;;
  s <- number_of (Succ z) ;;
  e <- exponent_of (s - z) ;;
  give (Hmax z (of_Z e - 1)).

Lemma hmax_gap_sound z : sound (hmax_gap_rule z).
Proof.
  follow. destruct (gap_is_power z s) as [k Gap]; trivial. apply (hmax_at z s k); trivial.
  assert (Unit : is_unit (s - z) (half (S k))) by (apply (is_unit_midpoint k 0); [apply divides_0 | lra]).
  assert (Unit' : is_unit (s - z) (2 ^ (- e))) by (enough (dyadic (s - z)) by auto; exists (S k); now apply is_unit_facts).
  apply (is_unit_unique _ _ _ _ (Qeq_refl _) Unit) in Unit'. rewrite power_half in Unit' by assumption.
  apply half_injective in Unit'. replace e with (Z.of_nat (S k)) by lia. rewrite natural_S. ring.
Qed.

Definition count_height_rule (n : number) : step fact :=
  i <- integer_of n ;;
  require (0 <=? n) ;;
  size <- number_of (Count n (halved n + two_to (- i))) ;;
  give (CountHeight n size).

Lemma count_height_sound n : sound (count_height_rule n).
Proof.
  follow. destruct (natural_number n i) as (k & -> & E); trivial.
  eapply (count_height_by_grid n k); [assumption | | eassumption]. now rewrite half_power.
Qed.

Definition height_rules : list rule := [
  rule_nn "height.low" height_low_sound;
  rule_nn "height.next" height_next_sound;
  rule_n "hmin" hmin_sound;
  rule_n "hmax" hmax_sound;
  rule_n "hmax.gap" hmax_gap_sound;
  rule_n "count.height" count_height_sound
].
