(** The least and the greatest height of a number, and the count of the numbers of height at most n. *)
From Fusecert Require Export Heights.

Local Notation "# n" := (inject_Z (Z.of_nat n)) (at level 1, format "# n").

Lemma has_height_iff z n : has_height z n <-> exists k, n == #k /\ tree_of_height k z.
Proof.
  split; [intros (t & ? & ?); exists (height t); split; [|exists t] | intros (k & ? & t & ? & <-); exists t]; auto.
Qed.

Lemma has_height_natural z n k : n == #k -> (has_height z n <-> tree_of_height k z).
Proof.
  intros E. rewrite has_height_iff. split; [intros (j & Ej & T) | eauto].
  replace k with j; [trivial|]. apply Nat.le_antisymm; apply natural_le; lra.
Qed.

Lemma fusible_dyadic z : fusible z -> dyadic z.
Proof. intros [n [(_ & D & _) _]%tree_conditions]%fusible_has_tree. now exists n. Qed.

(** hmin(z) is the least n with z on grid n and 2z <= n. *)
Theorem hmin_first_allowed z n : allows n z -> (forall k, allows k z -> (n <= k)%nat) -> hmin_is z #n.
Proof.
  intros (k & L & T)%low_tree First. split.
  - apply has_height_iff. exists k. split; [|trivial]. replace n with k; [reflexivity|].
    apply Nat.le_antisymm; [trivial|]. now apply First, tree_conditions.
  - intros h (j & -> & [F _]%tree_conditions)%has_height_iff. now apply natural_le, First.
Qed.

Lemma gap_within_tree z s k : next fusible z s -> tree_of_height k z -> s - z <= half (S k).
Proof. intros (_ & _ & Least) [_ Next]%tree_conditions. pose proof (half_pos k). apply Least in Next; linear. Qed.

Lemma gap_is_power z s : fusible z -> next fusible z s -> exists n, s - z == half (S n).
Proof.
  intros [k T]%fusible_has_tree Next. pose proof (gap_within_tree z s k Next T). pose proof (half_le_1 k).
  apply tree_conditions in T as [(_ & D & _) _]. destruct Next as (Hs & L & Least).
  derive (pow2_floor (half k) (s - z)) as (w & Hw & ? & ?). derive (round s w (z + w)). derive (Least (z + w)).
  derive (pow2_is_half (2 * w)) as [n E]. exists n. linear.
Qed.

(** The gap after z is 2^-(hmax(z) + 1). *)
Theorem hmax_by_gap z s n : fusible z -> next fusible z s -> s - z == half (S n) -> hmax_is z #n.
Proof.
  intros Hz Next E. pose proof (proj1 Next) as Hs.
  assert (Bound : forall k, tree_of_height k z -> (k <= n)%nat).
  { intros k T%(gap_within_tree z s k Next). apply half_le_inv. linear. }
  split.
  - apply (has_height_natural _ _ n); [reflexivity|]. destruct (fusible_has_tree z Hz) as [k T].
    apply conditions_give_tree; [|same_point]. apply (allows_later k); [auto | now apply tree_conditions].
  - intros h (k & -> & T)%has_height_iff. now apply natural_le, Bound.
Qed.

(** The numbers with a tree of height at most n are the fusible points of grid n in [0, n/2]. *)
Theorem count_height_by_grid n k r c : n == #k -> r == n / 2 + half k -> count_is n r c -> count_height_is n c.
Proof.
  intros En Er (l & Distinct & Members & Size). exists l. repeat apply conj; trivial. intros z.
  rewrite Members, (on_grid_divides n k z En). pose proof (half_pos k). split.
  - intros (Hz & D & L). destruct (proj2 (low_tree k z)) as (j & Lj%natural_le & T).
    + repeat split; trivial. destruct k as [|k].
      * change #0 with 0 in *. derive (divides_lt (half 0) z (half 0)). linear.
      * assert (divides (half (S k)) (#(S k) / 2)) by apply divides_halve, divides_integer.
        derive (divides_lt (half (S k)) z (#(S k) / 2 + half (S k))). linear.
    + exists #j. split; [now apply (has_height_natural _ _ j) | lra].
  - intros (h & (j & Ej & T)%has_height_iff & L). destruct (up_to_allows k z) as (? & ? & ?); [|routine].
    exists j. split; [apply natural_le; lra | trivial].
Qed.
