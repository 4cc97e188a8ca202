(** Facts about A and B, pulled back through a chart as A' and B'. Their users need only linear arithmetic. *)
From Fusecert Require Export Shapes.
Set Default Proof Using "All".

(** The induction hypothesis of the closure theorem: H(p) for every member p below a. *)
Definition closed_below (A : Q -> Prop) (a : Q) : Prop :=
  forall p q, A p -> A (q + 1) -> p < a -> q < p < q + 2 -> A ((p + q) / 2 + 1).

Section Charts.
Context {A : Q -> Prop} {M : meek_set A} {k o W : Q} (C : chart k o W).
Local Notation B z := (A (z + 1)).
Local Notation A' := (preimage A k o).
Local Notation B' := (preimage A k (o + 1)).
Local Notation gap' x m := (gap A (k * x + o) (k * m)).

Local Lemma scale_le x y : x <= y -> k * x <= k * y.
Proof. apply Qmult_le_l, pow2_pos, C. Qed.

Local Lemma scale_lt x y : x < y -> k * x < k * y.
Proof. apply Qmult_lt_l, pow2_pos, C. Qed.

Lemma chart_finer w : pow2 w -> w <= W -> chart k o w.
Proof.
  intros Hw Lw. pose proof C as (Hk & HW & LW & Do). derive (scale_le w W). unfold chart. routine.
Qed.

(** What lies at or beyond the second of two members is not in the first gap. *)
Lemma chart_beyond_first_gap x y z : A' x -> A' y -> x < y <= z -> 1 / 2 <= k * z + o.
Proof.
  unfold preimage. intros Ax Ay Hy. derive (scale_lt x y). derive (scale_le y z).
  derive (meek_nonneg (k * x + o)). conclude (gap_empty 0 (1 / 2) (k * y + o) first_gap).
Qed.

Lemma chart_rich_tail r w g : pow2 w -> w <= W -> divides w r -> A' (r - w / 2) -> pow2 g -> g <= w -> A' (r - g).
Proof.
  unfold preimage. intros Hw Lw Dr Rich Hg Lg. pose proof C as (Hk & _).
  derive (chart_divides k o W w r). derive (scale_le g w). conclude (rich_tail (k * r + o) (k * w) (k * g)).
Qed.

Lemma chart_left_cell_rich x w : A' x -> pow2 w -> w <= W -> divides w x -> B' (x - w / 2) /\ B' (x - w).
Proof.
  unfold preimage. intros Ax Hw Lw Dx. derive (chart_finer w) as (Hk & _ & Lk & _).
  derive (chart_divides k o W w x). derive (left_cell_rich (k * x + o) (k * w)).
  conclude (rich_tail (k * x + o + 1) (k * w) (k * w)).
Qed.

(** The premise on z says that this is not the first gap. *)
Lemma chart_left_cell_lower_rich x m z w : gap' x m -> z < x + m -> 1 / 2 <= k * z + o ->
  pow2 w -> w <= W -> divides w x -> B' (x - 3 * w / 4).
Proof.
  unfold preimage. intros G Lz Beyond Hw Lw Dx. derive (chart_finer w) as (Hk & _ & Lk & _).
  derive (gap_facts _ _ G) as (_ & Lm & _ & Ax & _). derive (scale_lt z (x + m)).
  derive (chart_divides k o W w x). conclude (left_cell_lower_rich (k * x + o) (k * w)).
Qed.

(** A point z of a rich cell lies in a gap [x, x + m) whose block is in the cell. Its pivot is x + 2m - r. *)
Lemma chart_pivot l w z : pow2 w -> w <= W -> divides w l -> A' (l + w / 2) -> l <= z < l + w ->
  exists x m r, gap' x m /\ pow2 m /\ pow2 r /\ divides (2 * m) x /\ A' x /\ B' x /\
    l <= x /\ x + 2 * m <= l + w /\ r <= m /\ r / 2 < x + m - z <= r.
Proof.
  unfold preimage. intros Hw Lw Dl Rich Hz. pose proof C as (Hk & _). derive (pow2_pos k) as Pk.
  derive (chart_divides k o W w l). derive (scale_le l z). derive (scale_lt z (l + w)).
  derive (member_rounds (k * w) (k * (l + w / 2) + o) (k * l + o)). derive (meek_nonneg (k * l + o)).
  derive (meek_cover (k * z + o)) as (y & n & G & Hy). derive (gap_facts y n) as (Hn & _ & Dy & Ay & _).
  derive (block_inside (k * l + o) (k * w) y n (k * z + o)) as [? ?]. derive (member_succ y).
  (* Pull the gap [y, y + n) back to [x, x + m). *)
  assert (exists x, y == k * x + o) as (x & Ex) by (exists ((y - o) / k); field; lra).
  assert (exists m, pow2 m /\ n == k * m) as (m & Hm & Em) by (exists (n / k); split; [routine | field; lra]).
  derive (proj1 (Qmult_le_l l x k Pk)). derive (proj1 (Qmult_le_l (x + 2 * m) (l + w) k Pk)).
  derive (proj1 (Qmult_le_l x z k Pk)). derive (proj1 (Qmult_lt_l z (x + m) k Pk)).
  derive (pow2_ceiling m (x + m - z)) as (r & Hr & Lr & Hz').
  assert (divides (2 * m) x).
  { derive (chart_finer (2 * m)) as (_ & _ & _ & [j Ej]). destruct Dy as [i Ei]. rewrite Em in Ei.
    exists (i + - j)%Z. rewrite inject_Z_plus, inject_Z_opp. apply (Qmult_inj_l _ _ k); lra. }
  rewrite Ex, Em in G. exists x, m, r. routine.
Qed.

Lemma chart_copy_rule x m r z : gap' x m -> pow2 r -> r <= m -> r / 2 < x + m - z <= r ->
  (B' z <-> B' (2 * z - (x + 2 * m - r))).
Proof.
  unfold preimage. intros G Hr Lr Hz. pose proof C as (Hk & _).
  derive (scale_le r m). derive (scale_lt (r / 2) (x + m - z)). derive (scale_le (x + m - z) r).
  split; intro; conclude (copy_rule (k * x + o) (k * m) (k * r) (k * z + o)).
Qed.

(** The induction hypothesis applies to a pivot, if its block ends at or before a point that is mapped below a. *)
Lemma chart_pivot_fuses a top x m r c : closed_below A a -> k * top + o <= a ->
  gap' x m -> x + 2 * m <= top -> pow2 r -> r <= m ->
  B' c -> c < x + 2 * m - r < c + 2 * W -> B' ((x + 2 * m - r + c) / 2).
Proof.
  unfold preimage. intros IH Below G Ltop Hr Lr Bc Hc. pose proof C as (Hk & _ & LW & _).
  derive (scale_lt (x + 2 * m - r) top). derive (scale_le r (2 * m)).
  derive (scale_lt c (x + 2 * m - r)). derive (scale_lt (x + 2 * m - r) (c + 2 * W)).
  derive (block_member (k * x + o) (k * m) (k * r)). conclude (IH (k * (x + 2 * m - r) + o) (k * c + o)).
Qed.

End Charts.
