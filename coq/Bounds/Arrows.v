(** Knuth's arrows grow with each of their three arguments. *)
From Coq Require Import Lia.
From Fusecert Require Export Statement.
Local Open Scope positive_scope.

Lemma arrows_at_one b k : arrows b k 1 = b.
Proof. induction k; [apply Pos.mul_1_r | easy]. Qed.

Lemma arrows_step b k y : arrows b (S k) (y + 1) = arrows b k (arrows b (S k) y).
Proof. rewrite Pos.add_1_r. apply Pos.iter_succ. Qed.

Lemma arrows_add b k c j : arrows b (S k) (c + j) = Pos.iter (arrows b k) (arrows b (S k) c) j.
Proof. rewrite Pos.add_comm. apply Pos.iter_add. Qed.

Lemma one_arrow b y : arrows b 1 y = b ^ y.
Proof. reflexivity. Qed.

Lemma arrows_above b k y : 2 <= b -> y < arrows b k y.
Proof.
  intros B. revert y; induction k as [|k IH]; intros y; [cbn [arrows]; nia|].
  induction y as [|y IHy] using Pos.peano_ind; [rewrite arrows_at_one; lia|].
  rewrite <- Pos.add_1_r, arrows_step. specialize (IH (arrows b (S k) y)). lia.
Qed.

Theorem arrows_increasing b k x y : 2 <= b -> x < y -> arrows b k x < arrows b k y.
Proof.
  intros B. destruct k as [|k]; [apply Pos.mul_lt_mono_l|]. induction y as [|y IH] using Pos.peano_ind; [lia|].
  rewrite <- Pos.add_1_r, arrows_step. pose proof (arrows_above b k (arrows b (S k) y) B).
  destruct (Pos.eq_dec x y) as [->|]; lia.
Qed.

Lemma arrows_monotone_last b k x y : 2 <= b -> x <= y -> arrows b k x <= arrows b k y.
Proof. intros B [L%(arrows_increasing b k)| ->]%Pos.le_lteq; lia. Qed.

Lemma arrows_monotone_count b j k y : 2 <= b -> (j <= k)%nat -> arrows b j y <= arrows b k y.
Proof.
  intros B. induction 1 as [|k _ IH]; [easy|]. apply (Pos.le_trans _ _ _ IH).
  destruct y as [|y _] using Pos.peano_ind; [now rewrite !arrows_at_one|].
  rewrite <- Pos.add_1_r, arrows_step. pose proof (arrows_above b (S k) y B). apply arrows_monotone_last; lia.
Qed.

(** A relation that one step of f and of g keeps is kept by j steps. *)
Lemma iter_related (R : positive -> positive -> Prop) f g j x y :
  (forall u v, R u v -> R (f u) (g v)) -> R x y -> R (Pos.iter f x j) (Pos.iter g y j).
Proof. intros Step Start. induction j using Pos.peano_ind; rewrite ?Pos.iter_succ; simpl; auto. Qed.

Lemma arrows_monotone_base b c k x y : 2 <= b -> b <= c -> x <= y -> arrows b k x <= arrows c k y.
Proof.
  intros B C. revert x y; induction k as [|k IH]; intros x y L; [now apply Pos.mul_le_mono|].
  apply (Pos.le_trans _ _ _ (arrows_monotone_last b _ x y B L)). now apply (iter_related Pos.le).
Qed.

Theorem arrows_monotone b c j k x y : 2 <= b -> b <= c -> (j <= k)%nat -> x <= y -> arrows b j x <= arrows c k y.
Proof. intros B C K L. now apply (Pos.le_trans _ _ _ (arrows_monotone_count b j k x B K)), arrows_monotone_base. Qed.

Theorem arrows_increasing_base b c k y : 2 <= b -> b < c -> arrows b k y < arrows c k y.
Proof.
  intros B C. destruct k as [|k]; [now apply Pos.mul_lt_mono_r|].
  induction y as [|y IH] using Pos.peano_ind; [now rewrite !arrows_at_one|]. rewrite <- Pos.add_1_r, !arrows_step.
  apply (Pos.lt_le_trans _ _ _ (arrows_increasing b k _ _ B IH)), arrows_monotone_base; lia.
Qed.

Lemma arrows_double b k y : 2 <= b -> 2 * y <= arrows b k y.
Proof. intros B. apply (arrows_monotone 2 b 0 k y y); lia. Qed.

Lemma arrows_one_more b k : 2 <= b -> arrows b k 4 <= arrows b (S k) 3.
Proof.
  intros B. rewrite (arrows_step b k 2 : arrows b _ 3 = _). now apply arrows_monotone_last, (arrows_double b _ 2).
Qed.

Lemma arrows_outgrow_count b k : 2 <= b -> 2 * Pos.of_succ_nat k <= arrows b (S k) 3.
Proof.
  intros B. induction k as [|k IH]; [pose proof (arrows_double b 1 3 B); lia|].
  pose proof (arrows_one_more b (S k) B) as More. rewrite (arrows_step b k 3 : arrows b _ 4 = _) in More.
  pose proof (arrows_double b k (arrows b (S k) 3) B). lia.
Qed.
