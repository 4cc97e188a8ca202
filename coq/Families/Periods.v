(** The meek moves out of B_1 act on the binary digits of the place, so they repeat when the digits do. *)
From Coq Require Import Qpower.
From Fusecert Require Export Routine Leave.

(** [moved n a b]: n times, the leading one of a is taken off and the rest is doubled. That leaves b. *)
Fixpoint moved (n : nat) (a b : Q) : Prop :=
  match n with
  | O => a == b
  | S n => exists c p, moved n a c /\ pow2 p /\ p / 2 < c <= p /\ b == 2 * c - p
  end.

#[export] Instance moved_proper n : Proper (Qeq ==> Qeq ==> iff) (moved n).
Proof.
  induction n as [|n IH]; intros a a' Ea b b' Eb; cbn [moved]; [now rewrite Ea, Eb|].
  setoid_rewrite Ea. now setoid_rewrite Eb.
Qed.

Lemma moved_scale n a b w : pow2 w -> moved n a b -> moved n (a * w) (b * w).
Proof.
  intros Hw. revert b. induction n as [|n IH]; cbn [moved]; [now intros b ->|].
  intros b (c & p & Moved & Hp & B & E). exists (c * w), (p * w). split; [auto|]. split; [routine|].
  apply pow2_pos in Hw. rewrite E. clear - B Hw. unfold Qdiv in *. change (/ 2) with (1 # 2) in *. nra.
Qed.

Lemma moved_chain k n a b c : moved k a b -> moved n b c -> moved (n + k) a c.
Proof.
  intros First. revert c. induction n as [|n IH]; cbn [moved Nat.add]; [now intros c <-|].
  intros c (d & p & ? & ?). exists d, p. auto.
Qed.

Lemma moved_periods n a s q : moved n a (a * 2 ^ s) -> moved (q * n) a (a * 2 ^ (s * Z.of_nat q)).
Proof.
  intros Period. induction q as [|q IH]; [rewrite Z.mul_0_r; cbn; ring|].
  apply (moved_chain _ n _ _ _ IH). rewrite Nat2Z.inj_succ, Z.mul_succ_r, Z.add_comm, Qpower_plus, Qmult_assoc by easy.
  apply moved_scale; [routine | trivial].
Qed.

Lemma moved_bounded n a b w : pow2 w -> a <= w -> moved n a b -> b <= w.
Proof.
  intros Hw L. revert b. induction n as [|n IH]; cbn [moved]; [intros; lra|].
  intros b (c & p & Lc%IH & Hp & B & E). lra.
Qed.

Lemma gap_exit c p b : pow2 p -> p / 2 < c <= p -> c <= 1 -> b == 2 * c - p -> exits Meek 0 (1 - c) (1 / 2) (- b).
Proof. intros. apply (meek_exits_gap _ p); routine. Qed.

(** From the kth gap of B_1, counted from 0, it takes k + 1 moves to leave. *)
Theorem run_exit k t b : half (S k) < 1 - t <= half k -> moved (S (S k)) (1 - t) b -> exits Meek 1 t (half (S k)) (- b / 2).
Proof.
  revert t b. induction k as [|k IH]; intros t b B (c & p & Moved & Hp & Bc & Eb).
  - destruct Moved as (a & v & Ea & Hv & Ba & Ec). cbn [moved] in Ea.
    destruct (Qlt_le_dec v 1); [conclude (pow2_lt v 1)|]. destruct (Qlt_le_dec 1 v); [conclude (pow2_lt 1 v)|].
    apply (exits_lower_half _ _ _ _ _ (1 - c) (1 / 2) (- b)); [apply (gap_exit c p)|..]; routine.
  - pose proof (half_le_1 (S k)). assert (c <= 1) by (apply (moved_bounded (S (S k)) (1 - t)); routine).
    apply (exits_upper_half _ _ _ _ _ (2 * t - 1) (half (S k)) (- (c * 2) / 2) (1 - c) (1 / 2) (- b));
      [apply IH; [linear|] | apply (gap_exit c p); trivial | linear..].
    setoid_replace (1 - (2 * t - 1)) with ((1 - t) * 2) by ring. now apply moved_scale; [routine|].
Qed.
