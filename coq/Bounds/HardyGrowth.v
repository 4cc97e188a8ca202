(** The Hardy functions increase, and a descent with small parameters compares two of them. *)
From Fusecert Require Export Hardy Descent.
Local Open Scope positive_scope.

Lemma Hardy_grows a : normal a ->
  (forall n, Hardy a n < Hardy a (n + 1)) /\ forall b n, reaches n a b -> Hardy b n <= Hardy a n.
Proof.
  intros N. assert (First : forall a b n, normal a -> reaches n a b -> b = a \/ reaches n (canonical a n) b).
  { intros c b n Nc R. destruct (reaches_at_most _ _ _ R); [right; now apply reaches_first | now left]. }
  induction N as [|a N [Rise Descend]|a N L IH] using canonical_induction; split.
  - intros n. rewrite !Hardy_zero. lia.
  - now intros b n [H%not_less_zero| ->]%reaches_at_most.
  - intros n. now rewrite !Hardy_successor.
  - intros b n [->|R]%First; [easy | | auto with ord]. rewrite canonical_successor in R by easy.
    rewrite Hardy_successor by easy. apply Descend in R. specialize (Rise n). lia.
  - intros n. rewrite !(Hardy_limit a) by easy.
    apply (Pos.lt_le_trans _ _ _ (proj1 (IH n) n)), IH, reaches_earlier; [easy | lia].
  - intros b n [->|R]%First; try easy. rewrite (Hardy_limit a) by easy. now apply IH.
Qed.

Theorem Hardy_increasing a m n : normal a -> m < n -> Hardy a m < Hardy a n.
Proof.
  intros [Rise _]%Hardy_grows. induction n as [|n IH] using Pos.peano_ind; [lia|]. rewrite <- Pos.add_1_r.
  specialize (Rise n). destruct (Pos.eq_dec m n) as [->|]; lia.
Qed.

Lemma Hardy_monotone a m n : normal a -> m <= n -> Hardy a m <= Hardy a n.
Proof. intros N [L%(Hardy_increasing a)| ->]%Pos.le_lteq; (easy || lia). Qed.

Theorem Hardy_reaches k a b n : normal a -> reaches k a b -> k <= n -> Hardy b n <= Hardy a n.
Proof. intros N R K. now apply Hardy_grows, (reaches_weaken k). Qed.

Lemma Hardy_at_least a n : normal a -> n <= Hardy a n.
Proof. intros N. rewrite <- (Hardy_zero n) at 1. now apply (Hardy_reaches n), Pos.le_refl; [|apply reaches_zero]. Qed.

Lemma Hardy_above a n : normal a -> a <> Zero -> n < Hardy a n.
Proof.
  intros N A. apply Pos.lt_le_trans with (Hardy (finite 1) n); [rewrite Hardy_finite; lia|].
  apply (Hardy_reaches n); try easy. apply (reaches_tau n 0 a N), (successor_at_most Zero a N), zero_less, A.
Qed.

Lemma Fgh_above a n : normal a -> n < Fgh a n.
Proof. intros N. now apply Hardy_above. Qed.

Lemma Fgh_monotone a m n : normal a -> m <= n -> Fgh a m <= Fgh a n.
Proof. intros N. now apply Hardy_monotone. Qed.

Lemma Fgh_reaches k a b n : normal a -> reaches k a b -> k <= n -> Fgh b n <= Fgh a n.
Proof. intros N R. now apply Hardy_reaches, reaches_power. Qed.

Lemma Fgh_increasing a m n : normal a -> m < n -> Fgh a m < Fgh a n.
Proof. intros N. now apply Hardy_increasing. Qed.

Lemma Fgh_finite_monotone j k n : j <= k -> Fgh (finite j) n <= Fgh (finite k) n.
Proof. intros L. apply (Fgh_reaches 1); [easy | now apply reaches_monomial | lia]. Qed.

Lemma Fgh_omega n : Fgh (omega_to (finite 1)) n = Fgh (finite n) n.
Proof. now rewrite Fgh_limit. Qed.

Lemma Fgh_finite_successor k n : Fgh (finite (Pos.succ k)) n = Hardy (Term (finite k) n Zero) n.
Proof. now rewrite <- Pos.add_1_r, <- successor_finite, Fgh_successor, Hardy_monomial. Qed.

Lemma Hardy_more_copies e j k m n : normal e -> j <= k -> m <= n -> Hardy (Term e j Zero) m <= Hardy (Term e k Zero) n.
Proof.
  intros N J L. apply Pos.le_trans with (Hardy (Term e j Zero) n); [now apply Hardy_monotone|].
  apply (Hardy_reaches 1); [easy | now apply reaches_monomial | lia].
Qed.

(** * A faster function absorbs a slower one *)

Lemma Fgh_absorbs_once e c n : normal e -> normal c -> reaches n e (successor c) -> Fgh c (Fgh e n) <= Fgh e (n + 1).
Proof.
  intros N Nc. induction N as [|e N _|e N L IH] using canonical_induction; intros R.
  - apply reaches_at_most in R as [R%not_less_zero|R%successor_nonzero]; easy.
  - assert (Lower : reaches n e c).
    { rewrite <- (canonical_successor e n N). pose proof (reaches_at_most _ _ _ R). pose proof (less_successor c).
      apply (reaches_first n); [auto with ord | | ord | easy].
      now apply (reaches_trans _ _ _ _ R), reaches_predecessor. }
    pose proof (Fgh_above (successor e) n (normal_successor e N)).
    apply Pos.le_trans with (Fgh e (Fgh (successor e) n)); [apply (Fgh_reaches n); (easy || lia)|].
    rewrite !Fgh_successor, Pos.add_1_r, Pos.iter_succ, <- !Hardy_monomial by easy.
    apply Fgh_monotone, Hardy_monotone; (easy || lia).
  - destruct (reaches_at_most _ _ _ R) as [Below| <-]; [|now apply successor_not_limit in L].
    rewrite (Fgh_limit e n) by easy. apply Pos.le_trans with (Fgh (canonical e n) (n + 1)).
    + now apply IH, (reaches_first n).
    + apply (Fgh_reaches n); [easy | now apply reaches_canonical | lia].
Qed.

Theorem Fgh_absorbs k e c j n : normal e -> normal c -> reaches k e (successor c) -> k <= n ->
  Hardy (Term c j Zero) (Fgh e n) <= Fgh e (n + j).
Proof.
  intros N Nc R K. rewrite Hardy_monomial by easy. induction j as [|j IH] using Pos.peano_ind.
  - now apply Fgh_absorbs_once, (reaches_weaken k).
  - rewrite Pos.iter_succ, <- Pos.add_1_r, Pos.add_assoc. apply (Pos.le_trans _ _ _ (Fgh_monotone c _ _ Nc IH)).
    apply Fgh_absorbs_once, (reaches_weaken k); (easy || lia).
Qed.

Lemma Hardy_add a n j : normal a -> Hardy a n + j <= Hardy a (n + j).
Proof.
  intros N. induction j as [|j IH] using Pos.peano_ind.
  - pose proof (Hardy_increasing a n (n + 1) N). lia.
  - pose proof (Hardy_increasing a (n + j) (n + Pos.succ j) N). lia.
Qed.

Corollary Hardy_absorbs k a c j n : normal a -> normal c -> reaches k (degree a) (successor c) -> k <= n ->
  Hardy (Term c j Zero) (Hardy a n) <= Hardy a (n + j).
Proof.
  intros N Nc R K. destruct a as [|e m b]; [apply reaches_at_most in R as [R%not_less_zero|R%successor_nonzero]; easy|].
  destruct (sum_exists (omega_to e) _ N (omega_to_at_most e e m b (at_most_refl e))) as (r & Nr & E).
  assert (F : fits (omega_to e) r).
  { split; [|easy]. apply (degree_at_most r (Term e m b)). rewrite E. apply at_most_sum_r. }
  assert (Ne : normal e) by apply N. rewrite E, !Hardy_sum by easy. pose proof (Hardy_at_least r n Nr).
  apply Pos.le_trans with (Fgh e (Hardy r n + j));
    [apply (Fgh_absorbs k); (easy || lia) | now apply Fgh_monotone, Hardy_add].
Qed.

(** * Towers *)

Lemma tower_twice n : Fgh (tau n) (Fgh (tau n) 2) <= Fgh (tau (S n)) 2.
Proof.
  assert (N := normal_tau). change (Pos.iter (Fgh (tau n)) 2 2 <= Fgh (tau (S n)) 2). rewrite <- Fgh_successor by easy.
  assert (L := less_own_power (tau n)). apply (Fgh_reaches 2), Pos.le_refl; [easy|].
  apply (reaches_successor 1); auto using reaches_tau, less_at_most.
Qed.

(** F_eps0(n) < F_(tau_(n+1))(2). *)
Theorem tower_at_two n : Fgh (tau (Pos.to_nat n)) n < Fgh (tau (S (Pos.to_nat n))) 2.
Proof.
  assert (Large : forall m, (m < Pos.to_nat (Fgh (tau m) 2))%nat).
  { induction m as [|m IH]; [lia|]. pose proof (tower_twice m). pose proof (Fgh_above _ (Fgh (tau m) 2) (normal_tau m)).
    lia. }
  apply Pos.lt_le_trans with (2 := tower_twice _), Fgh_increasing; [apply normal_tau|].
  specialize (Large (Pos.to_nat n)). lia.
Qed.

Theorem Fgh_eps0_increasing m n : m < n -> Fgh (tau (Pos.to_nat m)) m < Fgh (tau (Pos.to_nat n)) n.
Proof.
  induction n as [|n IH] using Pos.peano_ind; [lia|]. rewrite Pos2Nat.inj_succ. pose proof (tower_at_two n).
  pose proof (Fgh_monotone _ 2 (Pos.succ n) (normal_tau (S (Pos.to_nat n)))). destruct (Pos.eq_dec m n) as [->|]; lia.
Qed.
