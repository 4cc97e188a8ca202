(** Below 2 both families are made of blocks. B_0 is one gap, and B_(j+1) is a run of ever smaller copies of B_j. *)
From Coq Require Import Qpower.
From Fusecert Require Export Moves.
Set Default Proof Using "All".

(** The cell of length w that ends at e is a B_j. *)
Fixpoint block (A : Q -> Prop) (j : nat) (e w : Q) : Prop :=
  match j with
  | O => consecutive A (e - w) e
  | S j => forall v, pow2 v -> v <= w -> block A j (e - v / 2) (v / 2)
  end.

Lemma block_final A j e w v : block A (S j) e w -> v <= w -> block A (S j) e v.
Proof. intros B L u Hu Lu. apply B; [trivial | lra]. Qed.

Lemma inside_gap A x y z : consecutive A x y -> x < z < y -> ~ A z.
Proof. intros (_ & _ & _ & Least) B Hz. apply Least in Hz; lra. Qed.

(** A rounded logarithm of a distance up to 1 names one of the copies. *)
Lemma exponent_of_fraction k : 2 ^ k / 2 < 1 -> exists i, k = (- Z.of_nat i)%Z.
Proof.
  intros B. assert (L : 2 ^ k < 2 ^ 1) by (change (2 ^ 1) with 2; linear). apply Qpower_lt_compat_l_inv in L; [|easy].
  exists (Z.to_nat (- k)). lia.
Qed.

Section Patterns.
Context {A : Q -> Prop} {P : Proper (Qeq ==> iff) A}.

Lemma block_at j e w e' w' : block A j e w -> e == e' -> w == w' -> block A j e' w'.
Proof.
  revert e w e' w'. induction j as [|j IH]; cbn [block]; intros e w e' w' B Ee Ew; [now rewrite <- Ee, <- Ew|].
  intros v Hv L. apply (IH (e - v / 2) (v / 2)); [apply B|..]; routine.
Qed.

Lemma block_copy j e w e' : pow2 w -> copy A e w e' -> block A j e' (2 * w) -> block A j e w.
Proof.
  revert e w e'. induction j as [|j IH]; cbn [block]; intros e w e' Hw Copy B.
  - destruct B as [Hx Next]. split; [apply (Copy _ (e' - 2 * w)); routine|].
    apply (next_copy A e w e' _ _ (e' - 2 * w) e'); try routine. apply (Copy e e'); [routine.. | apply Next].
  - intros v Hv L. apply (IH _ _ (e' - v)); [routine | intros z t ? ?; apply Copy; routine |].
    eapply block_at; [apply (B (2 * v))|..]; routine.
Qed.

Lemma block_first_gap j e w : pow2 w -> block A j e w -> consecutive A (e - w) (e - w + w * half j).
Proof.
  revert e w. induction j as [|j IH]; cbn [block]; intros e w Hw B; [same_point|].
  derive (B w) as B'. apply IH in B'; [|routine]. revert B'. apply consecutive_proper; [trivial | linear..].
Qed.

Lemma block_start j e w : pow2 w -> block A j e w -> A (e - w).
Proof. intros Hw B. apply (block_first_gap j e w Hw B). Qed.

End Patterns.

Lemma blocks_agree A B {P : Proper (Qeq ==> iff) B} j e w z :
  pow2 w -> block A j e w -> block B j e w -> e - w <= z < e -> A z -> B z.
Proof.
  revert e w. induction j as [|j IH]; cbn [block]; intros e w Hw InA InB Bz Hz.
  - destruct (Qlt_le_dec (e - w) z); [destruct (inside_gap A _ _ z InA); routine | destruct InB; same_point].
  - derive (pow2_ceiling w (e - z)) as (v & ? & ? & ?). apply (IH (e - v / 2) (v / 2)); auto; routine.
Qed.

Section Blocks.
Context {f : family} {A : Q -> Prop} {F : family_set f A}.

Theorem first_unit_block : block A 1 1 1.
Proof.
  intros v Hv L. cbn [block]. setoid_replace (1 - v / 2 - v / 2) with (1 - v) by linear. now apply low_gap.
Qed.

(** Every source above a gap is a final cell of the block before, or a copy of one. *)
Lemma block_above_gap j y m : consecutive A (y - m) y -> pow2 m -> block A (S j) (y + 1 - m) m ->
  block A (S (S j)) (y + 1) m.
Proof.
  intros Gap Hm B. change (forall p, pow2 p -> p <= m -> block A (S j) (y + 1 - p / 2) (p / 2)).
  refine (pow2_downward_ind m _ Hm _). intros p Hp L IH.
  apply (block_copy _ _ _ (source_end f y m p)); [routine | apply (interval_copy (y - m)); routine |].
  pose proof (family_proper f A) as P. clear F. destruct f; cbn [source_end]; [|apply (block_final A j _ m); routine].
  destruct (Qlt_le_dec p m) as [Lt|]; [eapply block_at; [apply (IH Lt)|..] | eapply block_at; [apply B|..]]; linear.
Qed.

Theorem second_unit_block i : block A (S (S i)) (2 - half (S i)) (half (S i)).
Proof.
  assert (Step : forall k, block A (S k) (2 - half k) (half (S k)) -> block A (S (S k)) (2 - half (S k)) (half (S k))).
  { intros k B. derive (low_gap (half k) (pow2_half k) (half_le_1 k)) as Gap.
    eapply block_at; [apply (block_above_gap k (1 - half k / 2) (half (S k))) | linear..].
    - now setoid_replace (1 - half k / 2 - half (S k)) with (1 - half k) by linear.
    - routine.
    - eapply block_at; [apply B | linear..]. }
  induction i as [|i IH]; apply Step.
  - apply (block_final A 0 _ 1); [eapply block_at; [apply first_unit_block|..] |]; linear.
  - pose proof (half_pos i). apply (block_final A _ _ _ _ IH). linear.
Qed.

End Blocks.
