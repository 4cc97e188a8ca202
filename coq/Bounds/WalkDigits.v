(** The digits of a fraction with denominator D <= 2^R have no run of more than R ones.
    Unless they end, they have no run of R zeros. *)
From Fusecert Require Export Walk.

Definition fraction (D q : Q) : Prop := in_unit q /\ divides 1 (q * D).
Definition endless (D q : Q) : Prop := fraction D q /\ ~ dyadic q.

Lemma fraction_hereditary D : divides 1 D -> hereditary (fraction D).
Proof.
  intros Whole q [Unit [n E]]. split; [now apply in_unit_hereditary|]. destruct (divides_1 (S (run_of q))) as [i One].
  assert (After : after_run q == inject_Z i * q - 1) by (rewrite (after_run_spec q) at 2; rewrite Qmult_assoc, <- One; ring).
  setoid_replace (after_run q * D) with (inject_Z i * (q * D) - D) by (rewrite After; ring).
  apply divides_minus; [|easy]. exists (i * n)%Z. rewrite E, inject_Z_mult. ring.
Qed.

Lemma endless_hereditary D : divides 1 D -> hereditary (endless D).
Proof.
  intros Whole q [Fraction Endless]. split; [now apply fraction_hereditary|]. intros [k Grid]. apply Endless.
  exists (S (run_of q) + k)%nat. rewrite (after_run_spec q) at 2. rewrite half_add.
  apply divides_scale, divides_plus; [apply divides_1 | easy].
Qed.

Lemma least_fraction D R x : 0 < D -> D * half R <= 1 -> 0 < x -> divides 1 (x * D) -> half R <= x.
Proof.
  intros Positive Small X Whole. assert (0 + 1 <= x * D) by (apply divides_lt; [easy | apply divides_0 | easy | nra]). nra.
Qed.

Lemma short_runs D R q : 0 < D -> D * half R <= 1 -> fraction D q -> (run_of q <= R)%nat.
Proof.
  intros Positive Small [Unit Whole]. pose proof (least_fraction D R q Positive Small (proj1 Unit) Whole).
  apply run_of_spec in Unit. apply half_le_inv. lra.
Qed.

Lemma early_one D R q : 0 < D -> divides 1 D -> D * half R <= 1 -> endless D q -> half R <= 1 - q.
Proof.
  intros Positive Whole Small [[[_ Unit] Fraction] Endless]. apply (least_fraction D); try easy.
  - apply Qnot_le_lt. intros L. apply Endless. exists O, 1%Z. change (q == 1 * 1). lra.
  - setoid_replace ((1 - q) * D) with (D - q * D) by ring. now apply divides_minus.
Qed.
