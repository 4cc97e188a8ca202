(** Below 2, a count of binary ones decides whether a number is a member. *)
From Fusecert Require Export Blocks.
Set Default Proof Using "All".

Fixpoint ones (n : positive) : nat := match n with xH => 1 | xO n => ones n | xI n => S (ones n) end.

(** t is a sum of n different powers of two. *)
Inductive has_ones : Q -> nat -> Prop :=
| single_one v t : pow2 v -> t == v -> has_ones t 1
| leading_one v s n t : pow2 v -> has_ones s n -> 0 < s < v -> t == v + s -> has_ones t (S n).

Lemma has_ones_at t t' n : has_ones t n -> t == t' -> has_ones t' n.
Proof. intros H E. destruct H as [v|v s]; [apply (single_one v) | apply (leading_one v s)]; trivial; lra. Qed.

Lemma has_ones_positive t n : has_ones t n -> 0 < t /\ (1 <= n)%nat.
Proof. destruct 1; (split; [linear | lia]). Qed.

Lemma trailing_one t n u : has_ones t n -> pow2 u -> divides (2 * u) t -> has_ones (t + u) (S n).
Proof.
  intros H Hu. induction H as [v t Hv E|v s n t Hv _ IH B E]; intros D; derive (divides_lt (2 * u) 0 t).
  - apply (leading_one v u); try routine. now apply (single_one u).
  - assert (2 * u <= v) by (destruct (Qlt_le_dec v (2 * u)); [conclude (pow2_lt v (2 * u)) | trivial]).
    assert (Ds : divides (2 * u) s) by (apply (transport _ (t - v)); routine).
    derive (divides_lt (2 * u) s v). apply (leading_one v (s + u)); auto; linear.
Qed.

Lemma ones_counts n u : pow2 u -> has_ones (inject_Z (Z.pos n) * u) (ones n).
Proof.
  revert u. induction n as [n IH|n IH|]; intros u Hu; cbn [ones].
  - apply (has_ones_at (inject_Z (Z.pos n) * (2 * u) + u)).
    + apply trailing_one; [apply IH; routine | trivial | now exists (Z.pos n)].
    + rewrite Pos2Z.inj_xI, inject_Z_plus, inject_Z_mult. ring.
  - apply (has_ones_at (inject_Z (Z.pos n) * (2 * u))); [apply IH; routine|].
    rewrite (Pos2Z.inj_xO n), inject_Z_mult. ring.
  - apply (single_one u); [trivial | ring].
Qed.

(** B_j holds the points whose distance to its end has at most j ones. *)
Lemma block_by_ones A {P : Proper (Qeq ==> iff) A} t n : has_ones t n ->
  forall j e w z, pow2 w -> block A (S j) e w -> t <= w -> z == e - t -> (A z <-> (n <= S j)%nat).
Proof.
  induction 1 as [v t Hv E|v s n t Hv Hs IH Bs E]; intros j e w z Hw B L Ez.
  - split; [lia | intros _]. derive (block_start (S j) e v Hv (block_final A j e w v B ltac:(lra))). same_point.
  - derive (pow2_lt v w). derive (B (2 * v)) as Inner. apply has_ones_positive in Hs as [_ ?]. destruct j as [|j].
    + split; [|lia]. intros Hz. destruct (inside_gap A _ _ z Inner); routine.
    + rewrite (IH j (e - 2 * v / 2) (2 * v / 2) z); [lia | routine..].
Qed.

Section BelowTwo.
Context {f : family} {A : Q -> Prop} {F : family_set f A}.

Theorem first_unit_by_ones z n : has_ones (1 - z) n -> 0 <= z -> (A z <-> (n <= 1)%nat).
Proof. intros H L. apply (block_by_ones A _ n H 0 1 1 z pow2_1 first_unit_block); lra. Qed.

Theorem second_unit_by_ones z n i : has_ones (2 - z) n -> half (S i) < 2 - z <= half i -> (A z <-> (n <= i + 3)%nat).
Proof.
  intros H B. pose proof (second_unit_block i) as Block. pose proof (pow2_half i) as Hi.
  inversion H as [v ? Hv E|v s k ? Hv Hs Bs E]; subst.
  - split; [lia | intros _]. apply block_start in Block; [|routine].
    destruct (Qlt_le_dec v (half i)); [conclude (pow2_lt v (half i)) | same_point].
  - assert (v == half (S i)).
    { derive (pow2_lt v (half i)). destruct (Qlt_le_dec v (half (S i))); [conclude (pow2_lt v (half (S i))) | linear]. }
    rewrite (block_by_ones A s k Hs _ _ _ z (pow2_half (S i)) Block); [lia | linear..].
Qed.

End BelowTwo.
