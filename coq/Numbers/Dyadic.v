(** Divisibility in Q, and the unit of a dyadic number. Grid k is the numbers that [half k] divides. *)
From Coq Require Import Qround.
From Fusecert Require Export PowersOfTwo.

Definition divides (w x : Q) : Prop := exists i : Z, x == inject_Z i * w.
Definition dyadic (x : Q) : Prop := exists k, divides (half k) x.

#[export] Instance divides_proper : Proper (Qeq ==> Qeq ==> iff) divides.
Proof. intros v w E x y F. unfold divides. setoid_rewrite E. now setoid_rewrite F. Qed.

#[export] Instance dyadic_proper : Proper (Qeq ==> iff) dyadic.
Proof. intros x y E. unfold dyadic. now setoid_rewrite E. Qed.

(** * Divisibility *)

Lemma divides_0 w : divides w 0.
Proof. exists 0%Z. ring. Qed.

Lemma divides_refl w : divides w w.
Proof. exists 1%Z. ring. Qed.

Lemma divides_plus w x y : divides w x -> divides w y -> divides w (x + y).
Proof. intros [i ->] [j ->]. exists (i + j)%Z. rewrite inject_Z_plus. ring. Qed.

Lemma divides_opp w x : divides w x -> divides w (- x).
Proof. intros [i ->]. exists (- i)%Z. rewrite inject_Z_opp. ring. Qed.

Lemma divides_minus w x y : divides w x -> divides w y -> divides w (x - y).
Proof. intros. now apply divides_plus, divides_opp. Qed.

Lemma divides_scale k w x : divides w x -> divides (k * w) (k * x).
Proof. intros [i ->]. exists i. ring. Qed.

Lemma divides_halve k x : divides (half k) x -> divides (half (S k)) (x / 2).
Proof. intros [i ->]. exists i. cbn [half]. field. Qed.

Lemma divides_trans v w x : divides v w -> divides w x -> divides v x.
Proof. intros [i E] [j ->]. exists (j * i)%Z. rewrite E, inject_Z_mult. ring. Qed.

Lemma divides_pow2 v w : pow2 v -> pow2 w -> v <= w -> divides v w.
Proof.
  intros Hv Hw L. destruct (pow2_ratio v w Hv Hw L) as [k ->]. clear.
  induction k as [|k IH]; simpl; [exists 1%Z; ring|].
  apply (divides_trans _ (w * half k)); [exists 2%Z; ring | exact IH].
Qed.

Lemma divides_finer v w x : divides w x -> pow2 v -> pow2 w -> v <= w -> divides v x.
Proof. eauto using divides_trans, divides_pow2. Qed.

Lemma divides_half k n : (k <= n)%nat -> divides (half n) (half k).
Proof. auto using divides_pow2, pow2_half, half_antitone. Qed.

Lemma divides_half_finer k n x : (k <= n)%nat -> divides (half k) x -> divides (half n) x.
Proof. eauto using divides_trans, divides_half. Qed.

Lemma divides_integer k i : divides (half k) (inject_Z i).
Proof. apply (divides_half_finer 0); [lia|]. exists i. cbn [half]. ring. Qed.

Lemma divides_1 k : divides (half k) 1.
Proof. exact (divides_integer k 1). Qed.

(** Distinct multiples of w are at least w apart. *)
Lemma divides_lt w x y : 0 < w -> divides w x -> divides w y -> x < y -> x + w <= y.
Proof.
  intros Hw [i ->] [j ->] L. apply Qmult_lt_r in L; [|exact Hw]. rewrite <- Zlt_Qlt in L.
  assert (L' : (i + 1 <= j)%Z) by lia. rewrite Zle_Qle, inject_Z_plus in L'.
  change (inject_Z 1) with 1 in L'. nra.
Qed.

Lemma divides_parity w x : divides w x -> divides (2 * w) x \/ divides (2 * w) (x + w).
Proof.
  intros [i E]. destruct (Z.Even_or_Odd i) as [[j ->]|[j ->]]; [left; exists j | right; exists (j + 1)%Z];
    rewrite E, ?inject_Z_plus, inject_Z_mult; ring.
Qed.

Lemma round_up w x : 0 < w -> exists y, divides w y /\ y - w < x <= y.
Proof.
  intros Hw. exists (inject_Z (Qceiling (x / w)) * w). split; [now eexists|].
  pose proof (Qle_ceiling (x / w)) as U. pose proof (Qceiling_lt (x / w)) as L.
  unfold Z.sub in L. rewrite inject_Z_plus in L. change (inject_Z (- (1))) with (-1) in L.
  assert (x == x / w * w) by (field; lra). nra.
Qed.

Lemma round_down w x : 0 < w -> exists y, divides w y /\ y <= x < y + w.
Proof.
  intros Hw. destruct (round_up w (- x) Hw) as (y & D & Hy). exists (- y). split; [now apply divides_opp | lra].
Qed.

(** The claims name a grid by a rational. *)
Lemma on_grid_divides D k z : D == inject_Z (Z.of_nat k) -> (on_grid D z <-> divides (half k) z).
Proof.
  intros E. split.
  - intros (m & i & Hm & Hz). exists i. now rewrite <- (power_of_half_unique _ _ _ _ E Hm (power_of_half_nat k)).
  - intros [i Hz]. exists (half k), i. split; [|exact Hz]. exists (Z.of_nat k). auto using half_power.
Qed.

(** * Units *)

#[export] Instance is_unit_proper : Proper (Qeq ==> Qeq ==> iff) is_unit.
Proof. intros x y E m n F. unfold is_unit. setoid_rewrite E. now setoid_rewrite F. Qed.

Lemma is_unit_facts y m : is_unit y m -> pow2 m /\ m <= 1 /\ divides m y.
Proof.
  intros (k & i & E & Hy & _). split; [|split; [|now exists i]]; rewrite E; auto using pow2_half, half_le_1.
Qed.

Lemma is_unit_integer y : divides 1 y -> is_unit y 1.
Proof. intros [i Hy]. exists O, i. repeat split; auto. Qed.

(** The midpoint of a cell has half the length of the cell as its unit. *)
Lemma is_unit_midpoint k x y : divides (half k) x -> y == x + half (S k) -> is_unit y (half (S k)).
Proof.
  intros [i Hi] Hy. exists (S k), (1 + 2 * i)%Z. repeat split.
  - rewrite Hy, Hi, inject_Z_plus, inject_Z_mult. cbn [half]. ring.
  - right. apply Z.odd_add_mul_2.
Qed.

(** The unit is the step of the coarsest grid through the number. *)
Lemma is_unit_coarsest y m n : is_unit y m -> divides (half n) y -> half n <= m.
Proof.
  intros (k & i & Hm & Hy & Hodd) Hgrid. rewrite Hm in *. apply half_antitone.
  destruct (Nat.le_gt_cases k n) as [|Hnk]; [assumption|exfalso].
  destruct k as [|k]; [lia|]. destruct Hodd as [|Hodd]; [discriminate|].
  destruct (divides_half_finer n k y) as [j Hj]; [lia|assumption|].
  assert (Heven : i = (2 * j)%Z).
  { apply inject_Z_injective. rewrite inject_Z_mult. change (inject_Z 2) with 2.
    pose proof (half_pos k). cbn [half] in Hy. nra. }
  rewrite Heven, Z.odd_mul in Hodd. discriminate.
Qed.

Lemma is_unit_unique y y' m m' : y == y' -> is_unit y m -> is_unit y' m' -> m == m'.
Proof.
  assert (Hle : forall y m m', is_unit y m -> is_unit y m' -> m' <= m).
  { clear. intros y m m' Hm (k & i & Hm' & Hy' & _). rewrite Hm' in *.
    apply (is_unit_coarsest y); [assumption | now exists i]. }
  intros <- Hm Hm'. apply Qle_antisym; now apply (Hle y).
Qed.
