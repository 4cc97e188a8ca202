(** Rich cells of a meek set A: fact (R) and Lemma 1 of docs/conjecture.md. B is A moved down by one.

    The cell [r - w, r) has [pow2 w], [w <= 1] and [divides w r], which lemmas take as three premises.
    It is rich for a set if a member lies strictly inside it. By [member_rounds] that is so exactly when
    the midpoint is a member, and every statement uses the midpoint. *)
From Fusecert Require Export MeekSet.
Set Default Proof Using "All".

Section Cells.
Context {A : Q -> Prop} {M : meek_set A}.
Local Notation B z := (A (z + 1)).

(** * Fact (R) *)

(** A multiple of w that is not a member lies in a gap, at least w from both ends. *)
Lemma hole_in_gap w y : pow2 w -> divides w y -> 0 <= y -> ~ A y ->
  exists x m, gap A x m /\ x <= y - w /\ y + w <= x + m.
Proof.
  intros Hw Dy Ly Hole. derive (meek_cover y) as (x & m & G & Hy).
  derive (gap_facts x m) as (Hm & _ & Dx & Ax & _).
  destruct (Qlt_le_dec x y); [|destruct Hole; routine].
  destruct (Qlt_le_dec w m); [|conclude (divides_lt m x y)].
  derive (divides_lt w x y). derive (divides_lt w y (x + m)). exists x, m. routine.
Qed.

(** Rounding a member up or down to a multiple of w gives a member. *)
Lemma member_rounds w z y : pow2 w -> divides w y -> A z -> y - w < z < y + w -> A y.
Proof.
  intros Hw Dy Az Hz. destruct (member_dec y); [assumption|]. derive (meek_nonneg z).
  derive (divides_lt w (- w) y). derive (hole_in_gap w y) as (x & m & G & ? & ?). conclude (gap_empty x m z).
Qed.

(** A cell with both ends in A that is not rich is a gap. *)
Lemma poor_cell_is_gap l w : pow2 w -> divides w l -> A l -> A (l + w) -> ~ A (l + w / 2) -> gap A l w.
Proof.
  intros Hw Dl Al Ar Poor. repeat split; try routine. intros t At Lt.
  destruct (Qlt_le_dec t (l + w)); [conclude (member_rounds (w / 2) t (l + w / 2)) | assumption].
Qed.

Lemma first_gap : gap A 0 (1 / 2).
Proof.
  derive (first_unit_member 1). derive (first_unit_member (1 / 2)). apply poor_cell_is_gap; try routine.
  intro. derive (first_unit_geometric (1 / 4)). conclude (pow2_lt (1 - 1 / 4) 1).
Qed.

(** The pattern of a rich cell contains G. *)
Lemma rich_tail r w g : pow2 w -> divides w r -> A (r - w / 2) -> pow2 g -> g <= w -> A (r - g).
Proof.
  intros Hw Dr Rich. revert g. refine (pow2_downward_ind w _ Hw _). intros g Hg Lg IH.
  destruct (Qlt_le_dec g w) as [L|L]; [|conclude (member_rounds w (r - w / 2) (r - g))].
  derive (pow2_lt g w). destruct (Qlt_le_dec (2 * g) w); [|routine].
  (* Otherwise [r - 2g, r) would be a gap, but it is the upper half of a cell. *)
  derive (pow2_lt (2 * g) w). derive (member_starts_gap (r - 2 * g) (IH L)) as (m & G).
  derive (gap_facts (r - 2 * g) m) as (Hm & _ & D & _ & Am).
  destruct (Qlt_le_dec m (2 * g)); [conclude (member_rounds g (r - 2 * g + m) (r - g))|].
  conclude (divides_lt (4 * g) (r - 2 * g) r).
Qed.

(** Every unit is rich. *)
Lemma unit_rich l : divides 1 l -> 0 <= l -> A (l + 1 / 2).
Proof.
  intros Dl Ll. derive (meek_cover l) as (x & m & G & Hl). derive (gap_facts x m) as (_ & ? & _ & _ & ?).
  conclude (member_rounds (1 / 2) (x + m) (l + 1 / 2)).
Qed.

(** The block of a gap that meets a rich cell lies in that cell. *)
Lemma block_inside l w x m z : pow2 w -> divides w l -> A (l + w / 2) -> gap A x m ->
  l <= z < l + w -> x <= z < x + m -> l <= x /\ x + 2 * m <= l + w.
Proof.
  intros Hw Dl Rich G Hz Hx. derive (gap_facts x m) as (Hm & _ & Dx & _).
  destruct (Qlt_le_dec m w).
  - derive (pow2_lt m w). derive (divides_lt (2 * m) l (x + 2 * m)). conclude (divides_lt (2 * m) x (l + w)).
  - derive (divides_lt w x (l + w)). derive (divides_lt w l (x + m)). conclude (gap_empty x m (l + w / 2)).
Qed.

(** * Lemma 1: cells that end at a member *)

(** The induction step, shared by the next two lemmas. *)
Local Lemma lower_rich_step x w :
  (forall y v, A y -> y < x -> pow2 v -> v <= 1 -> divides v y -> B (y - v / 2)) ->
  A x -> 0 < x -> pow2 w -> w <= 1 -> divides w x -> B (x - 3 * w / 4).
Proof.
  intros IH Ax Lx Hw Lw Dx. destruct (member_dec (x - w / 2)).
  - conclude (IH (x - w / 2) (w / 2)).
  - derive (divides_lt w 0 x). derive (hole_in_gap (w / 2) (x - w / 2)) as (y & m & G & ? & ?).
    derive (gap_facts y m) as (Hm & _ & Dy & Ay & _). derive (gap_empty y m x).
    derive (IH y w). conclude (copy_rule y m w (x - 3 * w / 4)).
Qed.

(** Every cell that ends at a member x is B-rich. *)
Lemma left_cell_rich x w : A x -> pow2 w -> w <= 1 -> divides w x -> B (x - w / 2).
Proof.
  intros Ax. revert w. induction x as [x IH] using (well_founded_ind meek_wf). intros w Hw Lw Dx.
  derive (meek_nonneg x). destruct (Qlt_le_dec 0 x); [|conclude (first_unit_member (w / 2))].
  assert (B (x - 3 * w / 4)) by (apply lower_rich_step; auto).
  conclude (member_rounds (w / 2) (x - 3 * w / 4 + 1) (x - w / 2 + 1)).
Qed.

(** If x > 0, so is its lower half. *)
Lemma left_cell_lower_rich x w : A x -> 0 < x -> pow2 w -> w <= 1 -> divides w x -> B (x - 3 * w / 4).
Proof.
  intros. apply lower_rich_step; trivial. intros. now apply left_cell_rich.
Qed.

(** A is within B. *)
Lemma member_succ x : A x -> B x.
Proof.
  intros Ax. derive (member_dyadic x 1) as (w & Hw & Lw & Dx). derive (left_cell_rich x w).
  conclude (member_rounds w (x - w / 2 + 1) (x + 1)).
Qed.

End Cells.
