(** Inclusions between the patterns of a cell and its subcells (Lemmas 4 and 5 of docs/conjecture.md). *)
From Fusecert Require Export Shapes.
From Fusecert Require Import Monotone.
Set Default Proof Using "All".

Section Patterns.
Context {A : Q -> Prop} {M : meek_set A}.

(** Lemma 4(a): P01 is within P10. *)
Lemma second_quarter_in_third r w z : pow2 w -> w <= 1 -> divides w r ->
  r - 3 * w / 4 <= z < r - w / 2 -> A z -> A (z + w / 4).
Proof.
  intros Hw Lw Dr Hz Az.
  destruct (within_member (upper (lower (Cell r w))) (lower (upper (Cell r w))) z) as (t & E & ?);
    simpl in *; try routine.
  intros u Hu Lu. apply quarters_from_neighbours; [now apply monotonicity | easy].
Qed.

(** Lemma 4(b): P0 is within P. *)
Lemma lower_half_in_whole r w z : pow2 w -> w <= 1 -> divides w r ->
  r - w <= z < r - w / 2 -> A z -> A (2 * z - (r - w)).
Proof.
  intros Hw Lw Dr Hz Az.
  destruct (within_member (lower (Cell r w)) (Cell r w) z) as (t & E & ?); simpl in *; try routine.
  intros u Hu Lu. destruct (monotonicity u Hu Lu) as (Whole & _). now apply Whole.
Qed.

(** Lemma 4(c): in a rich cell, P is within P1. *)
Lemma whole_in_upper_half r w z : pow2 w -> w <= 1 -> divides w r -> A (r - w / 2) ->
  r - w <= z < r -> A z -> A ((z + r) / 2).
Proof.
  intros Hw Lw Dr Rich Hz Az.
  destruct (within_member (Cell r w) (upper (Cell r w)) z) as (t & E & ?); simpl in *; try routine.
  intros u Hu Lu. destruct (monotonicity u Hu Lu) as (_ & Upper & _). now apply Upper.
Qed.

(** So in a rich cell, P0 is within P1. *)
Lemma lower_half_in_upper r w z : pow2 w -> w <= 1 -> divides w r -> A (r - w / 2) ->
  r - w <= z < r - w / 2 -> A z -> A (z + w / 2).
Proof.
  intros. derive (lower_half_in_whole r w z). conclude (whole_in_upper_half r w (2 * z - (r - w))).
Qed.

(** Lemma 4(d): if the cell from r - 1 has both ends in A, the cell before r has a pattern within that of the next. *)
Lemma left_cell_in_right r w z : pow2 w -> w <= 1 -> divides w r -> A (r - 1) -> A (r - 1 + w) ->
  r - w <= z < r -> A z -> A (z + w).
Proof.
  intros Hw Lw Dr Al Ar Hz Az.
  destruct (within_member (Cell r w) (Cell (r + w) w) z) as (t & E & ?); simpl in *; try routine.
  intros u Hu Lu. destruct (monotonicity u Hu Lu) as (_ & _ & Neighbours).
  apply Neighbours; unfold is_cell; simpl; routine.
Qed.

(** Lemma 4(e): in a rich cell, the subcell [y - h, y) has a pattern within that of [r - h, r). *)
Lemma subcell_in_final r w h y s : pow2 w -> w <= 1 -> divides w r -> A (r - w / 2) ->
  pow2 h -> h <= w -> divides h y -> r - w < y <= r -> 0 < s <= h -> A (y - s) -> A (r - s).
Proof.
  intros Hw Lw Dr Rich Hh Lh Dy Hy Hs. revert w Hw Lh y Lw Dr Rich Dy Hy.
  refine (pow2_upward_ind h _ Hh _). intros w Hw Lh IH y Lw Dr Rich Dy Hy Ay.
  derive (divides_lt h (r - w) y). destruct (Qlt_le_dec h w) as [L|L]; [|routine].
  derive (pow2_lt h w). derive (rich_tail r w (w / 4)).
  destruct (Qlt_le_dec (r - w / 2) y); [conclude (IH L y)|].
  derive (lower_half_in_upper r w (y - s)). conclude (IH L (y + w / 2)).
Qed.

(** Lemma 4(a), repeated: the last part of the lower half appears again in each [r - 2g, r - g). *)
Lemma lower_half_repeats r w s g : pow2 w -> w <= 1 -> divides w r -> A (r - w / 2 - s) ->
  pow2 g -> g <= w / 2 -> 0 < s <= g -> A (r - g - s).
Proof.
  intros Hw Lw Dr As. revert g. refine (pow2_downward_ind (w / 2) _ _ _); [routine|]. intros g Hg Lg IH Hs.
  destruct (Qlt_le_dec g (w / 2)) as [L|L]; [|routine].
  derive (pow2_lt g (w / 2)). derive (IH L). conclude (second_quarter_in_third r (4 * g) (r - 2 * g - s)).
Qed.

(** Lemma 5: s + g can be written again so that the power of two is the greater part. *)
Lemma one_more_bit r w s g : pow2 w -> w <= 1 -> divides w r -> A (r - w / 2) ->
  0 < s <= w -> A (r - s) -> pow2 g -> g <= w ->
  exists s' g', pow2 g' /\ g' <= w /\ 0 < s' <= g' /\ A (r - s') /\ s' + g' == s + g.
Proof.
  intros Hw Lw Dr Rich Hs As Hg Lg. revert w Hw Lg r s Lw Dr Rich Hs As.
  refine (pow2_upward_ind g _ Hg _). intros w Hw Lg IH r s Lw Dr Rich Hs As.
  destruct (Qlt_le_dec g s); [|exists s, g; routine].
  destruct (Qlt_le_dec s w); [|derive (rich_tail r w g); exists g, w; routine].
  assert (L : g < w) by linear. derive (pow2_lt g w). destruct (Qlt_le_dec (w / 2) s).
  2: { derive (rich_tail r w (w / 4)). derive (IH L r s) as (s' & g' & ? & ? & ? & ? & ?). exists s', g'. routine. }
  (* r - s is inside the lower half, which is therefore rich. *)
  derive (member_rounds (w / 4) (r - s) (r - w / 2 - w / 4)).
  derive (IH L (r - w / 2) (s - w / 2)) as (s' & g' & ? & ? & ? & ? & ?).
  destruct (Qlt_le_dec g' (w / 2)).
  - derive (pow2_lt g' (w / 2)). derive (lower_half_repeats r w s' g'). exists (s' + g'), (w / 2). routine.
  - derive (lower_half_in_upper r w (r - w / 2 - s')). exists s', w. routine.
Qed.

End Patterns.
