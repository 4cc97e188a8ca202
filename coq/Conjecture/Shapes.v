(** The three shapes of a rich cell, and the blocks (Lemmas 2 and 3 of docs/conjecture.md). *)
From Fusecert Require Export Cells.
Set Default Proof Using "All".

(** The map z |-> k z + o takes cells of length at most w to cells. *)
Definition chart (k o w : Q) : Prop := pow2 k /\ pow2 w /\ k * w <= 1 /\ divides (k * w) o.

Lemma chart_divides k o W w x : chart k o W -> pow2 w -> w <= W -> divides w x -> divides (k * w) (k * x + o).
Proof.
  intros (Hk & HW & _ & Do) Hw Lw Dx. derive (pow2_pos k). assert (k * w <= k * W) by now apply Qmult_le_l.
  routine.
Qed.

(** The preimage of A under that map. So the preimage of B is [preimage A k (o + 1)]. *)
Definition preimage (A : Q -> Prop) (k o z : Q) : Prop := A (k * z + o).

#[export] Instance preimage_proper A {M : meek_set A} k o : Proper (Qeq ==> iff) (preimage A k o).
Proof. intros x y E. unfold preimage. now rewrite E. Qed.

(** The shapes of A in the cell [r - w, r). *)
Inductive shape (A : Q -> Prop) (r w : Q) : Prop :=
(** Every member is a power of two away from r. *)
| shape_geometric : (forall z, r - w <= z < r -> A z -> pow2 (r - z)) -> shape A r w
(** The lower half is rich, and each [r - 2g, r - g) repeats its last part. *)
| shape_run : A (r - 3 * w / 4) ->
    (forall g s, pow2 g -> g <= w / 2 -> 0 < s <= g -> (A (r - g - s) <-> A (r - w / 2 - s))) -> shape A r w
(** A chart takes the cell to an A-rich cell at least one unit lower, and takes A there to B. *)
| shape_lift k o : chart k o w -> preimage A k o (r - w / 2) -> k * r + o <= r - 1 ->
    (forall z, r - w <= z < r -> (A z <-> preimage A k (o + 1) z)) -> shape A r w.

Section Shapes.
Context {A : Q -> Prop} {M : meek_set A}.
Local Notation B z := (A (z + 1)).

(** A rich cell in the first unit ends at 1, and so is geometric. *)
Lemma first_unit_shape r w z : pow2 w -> w <= 1 -> divides w r -> A (r - w / 2) -> r <= 1 ->
  r - w <= z < r -> A z -> pow2 (r - z).
Proof.
  intros Hw Lw Dr Rich Lr Hz Az. derive (first_unit_geometric z). derive (first_unit_geometric (r - w / 2)).
  destruct (Qlt_le_dec r 1); [|routine].
  derive (divides_lt w r 1). conclude (divides_lt w (1 - r) (1 - (r - w / 2))).
Qed.

(** One unit above a final part of a gap lies a run. *)
Lemma final_part_shape x m r w : gap A x m -> pow2 w -> w <= m -> r == x + m + 1 -> shape A r w.
Proof.
  intros G Hw Lw Er. derive (gap_facts x m) as (Hm & Lm & Dx & Ax & _). apply shape_run.
  - derive (left_cell_rich x w). conclude (copy_rule x m w (x + m - 3 * w / 4)).
  - intros g s Hg Lg Hs. split; intro.
    + derive (copy_rule x m (2 * g) (x + m - g - s)). conclude (copy_rule x m w (x + m - w / 2 - s)).
    + derive (copy_rule x m w (x + m - w / 2 - s)). conclude (copy_rule x m (2 * g) (x + m - g - s)).
Qed.

(** A cell inherits its shape from a cell to its left, twice as long, of which it is a copy. *)
Lemma shape_of_copy r w c : pow2 w -> divides (2 * w) c -> r <= c ->
  (forall z, r - w <= z < r -> (A z <-> A (2 * z - c))) -> shape A (2 * r - c) (2 * w) -> shape A r w.
Proof.
  intros Hw Dc Lc Copy [Geometric | Lower Run | k o (Hk & _ & Lk & Do) Rich Below Lift].
  - apply shape_geometric. intros z Hz Az. derive (Copy z). derive (Geometric (2 * z - c)).
    assert (pow2 ((2 * r - c - (2 * z - c)) / 2)); routine.
  - apply shape_run; [conclude (Copy (r - 3 * w / 4))|]. intros g s Hg Lg Hs. split; intro.
    + derive (Copy (r - g - s)). derive (Run (2 * g) (2 * s)). conclude (Copy (r - w / 2 - s)).
    + derive (Copy (r - w / 2 - s)). derive (Run (2 * g) (2 * s)). conclude (Copy (r - g - s)).
  - apply (shape_lift A r w (2 * k) (o - k * c)); unfold chart, preimage in *; try routine.
    + setoid_replace (2 * k * w) with (k * (2 * w)) by ring. routine.
    + intros z Hz. rewrite (Copy z Hz), Lift by linear. apply meek_proper. linear.
Qed.

(** Lemma 2. *)
Lemma rich_cell_shape r w : pow2 w -> w <= 1 -> divides w r -> A (r - w / 2) -> shape A r w.
Proof.
  intros Hw Lw. revert w Hw Lw r. refine (pow2_downward_ind 1 _ pow2_1 _). intros w Hw Lw IH r Dr Rich.
  destruct (Qlt_le_dec 1 r) as [Lr|Lr].
  2: { apply shape_geometric. intros z Hz Az. now apply (first_unit_shape r w). }
  derive (divides_lt w 1 r). destruct (member_dec (r - w / 2 - 1)).
  { apply (shape_lift A r w 1 (- (1))); unfold chart, preimage; try routine.
    intros z _. apply meek_proper. linear. }
  (* One unit lower, the cell lies in a gap. *)
  derive (hole_in_gap (w / 2) (r - w / 2 - 1)) as (x & m & G & ? & ?).
  derive (gap_facts x m) as (Hm & Lm & Dx & _).
  destruct (Qlt_le_dec (r - 1) (x + m)); [|conclude (final_part_shape x m r w)].
  (* It lies in one copy, whose source has length t. *)
  derive (divides_lt w (r - 1) (x + m)).
  derive (pow2_ceiling m (x + m - (r - 1) + w)) as (t & Ht & Lt & Hr). derive (pow2_lt w t).
  derive (divides_lt w (t / 2) (x + m - (r - 1) + w)).
  assert (Copy : forall z, r - w <= z < r -> (A z <-> A (2 * z - (x + 2 * m - t + 1)))).
  { intros z Hz. split; intro; conclude (copy_rule x m t (z - 1)). }
  assert (L : w < 1) by linear. derive (Copy (r - w / 2)).
  derive (IH L (2 * r - (x + 2 * m - t + 1))). conclude (shape_of_copy r w (x + 2 * m - t + 1)).
Qed.

(** Lemma 3: the block [x, x + 2m) of a gap has the pattern G. *)
Lemma block_member x m g : gap A x m -> pow2 g -> g <= 2 * m -> A (x + 2 * m - g).
Proof.
  intros G Hg Lg. derive (gap_facts x m) as (Hm & _ & Dx & _ & Am). conclude (rich_tail (x + 2 * m) (2 * m) g).
Qed.

Lemma block_geometric x m z : gap A x m -> A z -> x <= z < x + 2 * m -> pow2 (x + 2 * m - z).
Proof.
  intros G Az Hz. derive (gap_facts x m) as (Hm & Lm & Dx & _ & Am).
  derive (rich_cell_shape (x + 2 * m) (2 * m)) as [Geometric | Lower _ | k o C Rich _ Lift].
  - conclude (Geometric z).
  - conclude (gap_empty x m (x + m / 2)).
  - derive (chart_divides k o (2 * m) m (x + m)). destruct C as (Hk & _ & Lk & _). unfold preimage in *.
    assert (0 < k * m) by (apply pow2_pos; routine).
    derive (left_cell_rich (k * (x + m) + o) (k * m)). derive (Lift (x + m / 2)).
    conclude (gap_empty x m (x + m / 2)).
Qed.

Lemma next_gap x m : gap A x m -> gap A (x + m) (m / 2).
Proof.
  intros G. derive (gap_facts x m) as (Hm & _ & Dx & _ & Am). derive (block_member x m (m / 2)).
  apply poor_cell_is_gap; try routine. intro.
  derive (block_geometric x m (x + m + m / 4)). conclude (pow2_lt (x + 2 * m - (x + m + m / 4)) m).
Qed.

End Shapes.
