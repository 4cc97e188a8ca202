(** A meek set is closed under valid fuses: the cases of the induction step, and the theorem. *)
From Fusecert Require Export MeekSet.
From Fusecert Require Import Near.
Set Default Proof Using "All".

(** A cell [x, x + q) and a point a to its right lie in adjacent cells [e - w, e) and [e, e + w)
    that are units, or are the halves of one cell. *)
Lemma separating_cells q x a : pow2 q -> q <= 1 -> divides q x -> x + q <= a < x + q + 1 ->
  exists e w, pow2 w /\ divides w e /\ e - w <= x /\ x + q <= e /\ e <= a < e + w /\
    (w == 1 \/ 2 * w <= 1 /\ divides (2 * w) (e + w)).
Proof.
  intros Hq Lq. revert q Hq Lq x. refine (pow2_downward_ind 1 _ pow2_1 _). intros q Hq Lq IH x Hx Ha.
  destruct (Qlt_le_dec q 1) as [L|L].
  2: { exists (x + q), q. repeat split; try routine. left; linear. }
  derive (pow2_lt q 1). destruct (divides_parity q x Hx) as [D|D].
  - destruct (Qlt_le_dec a (x + 2 * q)).
    + exists (x + q), q. repeat split; try routine. right.
      assert (divides (2 * q) (x + 2 * q)); routine.
    + derive (IH L x) as (e & w & ? & ? & ? & ? & ? & ?). exists e, w. routine.
  - derive (IH L (x + q - 2 * q)) as (e & w & ? & ? & ? & ? & ? & ?). exists e, w. routine.
Qed.

Section Step.
Context {A : Q -> Prop} {M : meek_set A} {a b : Q} (Step : induction_step A a b).
Local Notation B z := (A (z + 1)).

(** Case 0: b < 0. Then b is minus a power of two, and a is 0 or a pivot of the first gap. *)
Lemma case_negative : b < 0 -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros Hb.
  derive (first_unit_geometric (b + 1)). derive (first_unit_geometric a).
  derive (meek_nonneg a). derive (meek_nonneg (b + 1)). pose proof first_gap.
  destruct (Qlt_le_dec 0 a).
  - derive (gap_empty 0 (1 / 2) a). conclude (copy_rule 0 (1 / 2) (1 - a) ((a + b) / 2)).
  - conclude (first_unit_member ((1 - (b + 1)) / 2)).
Qed.

(** Case 1: a is in the block of the gap that holds b. *)
Lemma case_block x m : gap A x m -> x <= b < x + m -> a < x + 2 * m -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros G Hb Ha.
  derive (gap_facts x m) as (Hm & Lm & Dx & Ax & Axm).
  derive (gap_empty x m a). derive (block_geometric x m a). derive (left_cell_rich (x + m) m).
  derive (one_more_bit (x + m + 1) m (x + m - b) (x + 2 * m - a)) as (s & g & Hg & Lg & Hs & Bs & E).
  destruct (Qlt_le_dec g m).
  - derive (pow2_lt g m). derive (next_gap x m). conclude (copy_rule (x + m) (m / 2) g ((a + b) / 2)).
  - conclude (whole_in_upper_half (x + m + 1) m (x + m + 1 - s)).
Qed.

(** From here on b lies in the gap [x, x + m), and c is its pivot. *)
Definition pivot_of (x m c : Q) : Prop :=
  gap A x m /\ x <= b < x + m /\ x + m <= c < x + 2 * m /\ c - b <= 1 / 2 /\ A c /\ B (2 * b - c).

Lemma pivot_exists : 0 <= b -> exists x m c, pivot_of x m c.
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros Hb.
  destruct (meek_cover b Hb) as (x & m & G & Hx). derive (gap_facts x m) as (Hm & Lm & _).
  derive (pow2_ceiling m (x + m - b)) as (r & Hr & Lr & Hb').
  derive (block_member x m r). derive (copy_rule x m r b).
  exists x, m, (x + 2 * m - r). unfold pivot_of. routine.
Qed.

(** Case 2: the cell [e - w, e + w) is a run. Its lower half holds the block, and its upper half holds a. *)
Lemma case_run x m c e w : pivot_of x m c -> pow2 w -> w <= 1 -> divides w e ->
  e - w <= x -> x + 2 * m <= e -> e <= a < e + w -> A (e - w / 2) ->
  (forall g s, pow2 g -> g <= w -> 0 < s <= g -> (A (e + w - g - s) <-> A (e - s))) -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros (G & Hb & Hc & Lc & Ac & Bb') Hw Lw De Lx Le Ha Rich Run.
  derive (pow2_ceiling w (e + w - a)) as (g & Hg & Lg & Ha').
  derive (Run (g / 2) (e + w - a - g / 2)).
  destruct (Qlt_le_dec g w); [|conclude (near Step e w w (e + w / 2))].
  derive (pow2_lt g w). derive (Run (w / 2) (e + w - a - g / 2)).
  derive (one_more_bit e w (e - c) g) as (s' & g' & ? & ? & ? & ? & ?). derive (Run g' s').
  conclude (exchange Step c (a + g / 2 - w / 2) (c + w - g)).
Qed.

(** Case 3: a chart takes A to B on [e - w, e + w), and takes a beyond the first gap. *)
Lemma case_chart x m c e w k o : pivot_of x m c -> chart k o w -> w <= 1 -> divides w e ->
  e - w <= x -> x + 2 * m <= e -> e <= a < e + w ->
  preimage A k o (e + w / 2) -> k * (e + w) + o <= a -> 1 / 2 <= k * a + o ->
  (forall z, e - w <= z < e + w -> (A z <-> preimage A k (o + 1) z)) -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH).
  intros (G & Hb & Hc & Lc & Ac & Bb') C Lw De Lx Le Ha Rich Below Beyond Lift. pose proof C as (_ & Hw & _).
  derive (chart_pivot C e w a) as (y & n & r & G' & Hn & Hr & Dy & Ay & _ & ? & ? & ? & ?).
  derive (Lift a). derive (chart_copy_rule C y n r a). derive (Lift (2 * a - (y + 2 * n - r))).
  destruct (Qlt_le_dec c (2 * a - (y + 2 * n - r))).
  { derive (Lift c). derive (chart_pivot_fuses C a (e + w) y n r c). derive (Lift ((y + 2 * n - r + c) / 2)).
    conclude (exchange Step c ((y + 2 * n - r + c) / 2) (2 * a - (y + 2 * n - r))). }
  (* The source S of a holds c, so it is [e - r, e). *)
  assert (y == e). { destruct (Qlt_le_dec e y); [conclude (divides_lt r e y) | linear]. }
  derive (chart_left_cell_lower_rich C y n a r). derive (Lift (e - 3 * r / 4)).
  derive (member_rounds (r / 2) (e - 3 * r / 4) (e - r / 2)).
  (* S holds b. Otherwise it is a final part of the block, whose pattern has no place 3/4. *)
  assert (e - r <= b).
  { destruct (Qlt_le_dec b (e - r)); [exfalso | assumption]. derive (gap_facts x m) as (Hm & _ & Dx & _).
    destruct (Qlt_le_dec r (2 * m)); [|conclude (divides_lt (2 * m) x (e - r))].
    derive (divides_lt r (e - r) (x + 2 * m)). derive (block_geometric x m (e - 3 * r / 4)).
    conclude (pow2_lt (x + 2 * m - (e - 3 * r / 4)) r). }
  derive (whole_in_upper_half e r (2 * a - (y + 2 * n - r))).
  conclude (near Step e w r (y + n - r / 2)).
Qed.

(** Case 4: b is in the first unit, and a - 1 is in the first gap. *)
Lemma case_first_gap x m c : pivot_of x m c -> x + 2 * m <= 1 -> 1 <= a < 3 / 2 -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros (G & Hb & Hc & Lc & Ac & Bb') Le Ha. pose proof first_gap.
  derive (first_unit_member (1 / 2)). derive (member_succ (1 - 1 / 2)).
  destruct (Qlt_le_dec a (5 / 4)).
  - (* a - 1/4 is a member. *)
    derive (copy_rule 0 (1 / 2) (1 / 2) (a - 1)). derive (first_unit_member (1 / 4)).
    derive (whole_in_upper_half 1 (1 / 2) (2 * a - 3 / 2)).
    destruct (Qlt_le_dec b (1 / 2)); [|conclude (near Step 1 1 (1 / 2) (1 + 1 / 4))].
    assert (B (b + 1 / 4)).
    { destruct (Qlt_le_dec b (1 / 4)); [|conclude (second_quarter_in_third 2 1 (b + 1))].
      derive (left_cell_rich (1 / 2) (1 / 2)). conclude (lower_half_in_upper (1 + 1 / 2) (1 / 2) (b + 1)). }
    conclude (IH (a - 1 / 4) (b + 1 / 4)).
  - (* 2a - 3/2 and (c + 3/2)/2 are members. *)
    derive (pow2_ceiling (1 / 4) (3 / 2 - a)) as (r & Hr & Lr & Ha').
    derive (copy_rule 0 (1 / 2) r (a - 1)).
    derive (first_unit_geometric (2 * a - 2 + r)). derive (first_unit_member (2 * (1 - (2 * a - 2 + r)))).
    derive (copy_rule 0 (1 / 2) (2 * r) (2 * a - 5 / 2)).
    derive (gap_empty 0 (1 / 2) c). derive (copy_rule 0 (1 / 2) (1 / 2) ((c - 1 / 2) / 2)).
    conclude (exchange Step c ((c + 3 / 2) / 2) (2 * a - 3 / 2)).
Qed.

(** The cases cover every pair. *)
Lemma step_holds : B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH).
  destruct (Qlt_le_dec b 0) as [|Hb0]; [now apply case_negative|].
  destruct (pivot_exists Hb0) as (x & m & c & Pivot). pose proof Pivot as (G & Hb & _).
  destruct (Qlt_le_dec a (x + 2 * m)); [conclude (case_block x m)|].
  derive (gap_facts x m) as (Hm & Lm & Dx & Ax & Axm). derive (meek_nonneg x).
  derive (separating_cells (2 * m) x a) as (e & w & Hw & De & Lx & Le & Ha & [Units | [Lw Halves]]).
  - (* Different units. The chart is z |-> z - 1. *)
    derive (divides_lt w 0 e).
    destruct (Qlt_le_dec a (3 / 2)).
    { destruct (Qlt_le_dec 1 e); [conclude (divides_lt w 1 e) | conclude (case_first_gap x m c)]. }
    derive (unit_rich (e - 1)).
    apply (case_chart x m c e w 1 (- (1))); unfold chart, preimage; try routine.
    intros z _. apply meek_proper. linear.
  - derive (member_rounds w (x + m) e).
    derive (rich_cell_shape (e + w) (2 * w)) as [Geometric | Lower Run | k o C Rich Below Lift].
    + derive (Geometric (x + m)). conclude (pow2_lt w (e + w - (x + m))).
    + apply (case_run x m c e w); try routine.
      intros g s Hg Lg Hs. derive (Run g s) as ->. apply meek_proper. linear.
    + derive (chart_rich_tail C (e + w) (2 * w) (w / 2)). derive (chart_rich_tail C (e + w) (2 * w) (2 * w)).
      derive (chart_beyond_first_gap C (e - w) e a). derive (chart_finer C w).
      apply (case_chart x m c e w k o); try routine. intros z Hz. apply Lift. linear.
Qed.

End Step.

(** H(a) holds for every member a, by well-founded induction. *)
Lemma member_fuses A {M : meek_set A} a : A a ->
  forall b, A (b + 1) -> b < a < b + 2 -> A ((a + b) / 2 + 1).
Proof.
  induction a as [a IH] using (well_founded_ind meek_wf). intros Aa b Bb Hab.
  assert (Below : closed_below A a) by (intros p q ? ? ? ?; now apply IH).
  destruct (Qlt_le_dec (b + 1) a); [conclude (Below (b + 1) (a - 1))|].
  apply step_holds. unfold induction_step. routine.
Qed.

Theorem meek_closed A {M : meek_set A} x y : A x -> A y -> valid_fuse x y -> A (fuse x y).
Proof.
  unfold fuse. intros Ax Ay Valid. apply Qabs_Qlt_condition in Valid.
  conclude (member_fuses A x Ax (y - 1)).
Qed.
