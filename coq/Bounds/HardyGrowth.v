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
  - intros n. rewrite !(Hardy_limit a) by easy. apply (Pos.lt_le_trans _ _ _ (proj1 (IH n) n)), IH, reaches_earlier; [easy | lia].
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

Theorem Hardy_reaches_strictly k a b n : normal a -> reaches k a b -> b <o a -> k < n -> Hardy b n < Hardy a n.
Proof.
  intros N R L K. assert (Nb := reaches_normal _ _ _ R N).
  apply reaches_successor, (Hardy_reaches _ _ _ n) in R; try (easy || lia). rewrite Hardy_successor in R by easy.
  pose proof (Hardy_increasing b n (n + 1) Nb). lia.
Qed.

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

Lemma tau_rising m n : (m < n)%nat -> tau m <o tau n.
Proof. induction 1 as [|n _ IH]; [|apply (less_trans _ _ _ IH)]; apply less_own_power. Qed.
