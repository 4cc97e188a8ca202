(** The two tools of the induction step: Exchange and the Near lemma of docs/conjecture.md. *)
From Fusecert Require Export Patterns Charts.
Set Default Proof Using "All".

(** The setting of the induction step. Its goal is that (a + b)/2 is in B. *)
Definition induction_step (A : Q -> Prop) (a b : Q) : Prop :=
  A a /\ A (b + 1) /\ b < a <= b + 1 /\ closed_below A a.

Section Near.
Context {A : Q -> Prop} {M : meek_set A} {a b : Q} (Step : induction_step A a b).
Local Notation B z := (A (z + 1)).

(** If b is the mean of c and b', two smaller fuses reach the same point: a' with b', and then p with that. *)
Lemma exchange c p a' : B (2 * b - c) -> - (1 / 2) <= c - b <= 1 / 2 -> A p -> A a' ->
  2 * p + a' == 2 * a + c -> c < a' < a -> 2 * b - c < a' -> b - c < a - a' -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros.
  derive (IH a' (2 * b - c)). conclude (IH p ((a' + (2 * b - c)) / 2)).
Qed.

(** Case N1. The point y is a rounded up to a multiple of h. *)
Lemma near_rounded e h y : pow2 h -> 2 * h <= 1 -> divides (2 * h) e -> h < e - b <= 2 * h -> e < a ->
  divides h y -> y - h < a <= y -> A (y - h) -> A (e - (y - a)) -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros Hh Lh De Hb Lea Dy Hy Ay Ae.
  derive (divides_lt h e y).
  derive (IH (e - (y - a)) b) as Bu.
  assert (exists u, u == (e - (y - a) + b) / 2) as [u Eu] by (eexists; reflexivity).
  destruct (Qlt_le_dec u (e - h)) as [Lu|Lu].
  2: { derive (lower_half_in_whole (e + 1) h (u + 1)). conclude (IH (y - h) (2 * u - (e - h))). }
  destruct (Qlt_le_dec (e + h) y) as [Ly|Ly].
  2: conclude (second_quarter_in_third (e + 1) (2 * h) (u + 1)).
  derive (divides_lt h (e + h) y).
  assert (A (y - 2 * h)).
  { (* Otherwise a gap of length at least 2h ends at y - h, and a is inside the next gap. *)
    destruct (member_dec (y - 2 * h)) as [|N]; [assumption|].
    derive (meek_nonneg (e - (y - a))).
    derive (hole_in_gap h (y - 2 * h)) as (x & m & G & ? & ?).
    derive (gap_empty x m (y - h)). derive (next_gap x m).
    conclude (gap_empty (x + m) (m / 2) a). }
  derive (lower_half_in_whole (e + 1) (2 * h) (u + 1)). conclude (IH (y - 2 * h) (2 * u - (e - 2 * h))).
Qed.

(** Exchange, as Case N2 uses it: with c = e - 2h. *)
Lemma near_exchange e h p a' : pow2 h -> 2 * h <= 1 -> divides (2 * h) e -> h < e - b <= 2 * h ->
  A p -> A a' -> 2 * p + a' == 2 * a + (e - 2 * h) -> e <= a' <= a - h -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros.
  derive (lower_half_in_whole (e + 1) (2 * h) (b + 1)). conclude (exchange (e - 2 * h) p a').
Qed.

(** Case N2. The cell K is [e, e + 2d), and a is in its upper half. *)
Lemma near_isolated e h d : pow2 h -> pow2 d -> 2 * h <= d -> 2 * d <= 1 -> divides (2 * d) e ->
  h < e - b <= 2 * h -> e + d <= a < e + 2 * d -> divides (2 * h) a -> ~ A (a - h) -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros Hh Hd Lh Ld De Hb Ha Da Hole.
  derive (member_rounds d a (e + d)). derive (member_rounds (2 * d) a e).
  derive (divides_lt (2 * h) a (e + 2 * d)).
  derive (rich_cell_shape (e + 2 * d) (2 * d)) as [Geometric | Lower Run | k o C Rich Below Lift].
  - (* [e, e + d) is a gap, a is a pivot of it, and b is in the source. *)
    assert (~ A (e + d / 2)).
    { intro. derive (Geometric (e + d / 2)). derive (pow2_lt d (e + 2 * d - (e + d / 2))). linear. }
    derive (poor_cell_is_gap e d). derive (Geometric a).
    conclude (copy_rule e d (e + 2 * d - a) ((a + b) / 2)).
  - derive (pow2_ceiling d (e + 2 * d - a)) as (g & Hg & Lg & Ha').
    derive (Run (g / 2) (e + 2 * d - a - g / 2)).
    derive (rich_tail (e + d) d (2 * h)). derive (Run g (2 * h)).
    conclude (near_exchange e h (a + g / 2 - d) (e + 2 * d - g - 2 * h)).
  - derive (chart_rich_tail C (e + 2 * d) (2 * d) (d / 2)).
    derive (chart_pivot C (e + d) d a) as (x & m & r & G & Hm & Hr & Dx & Ax & Bx & ? & ? & ? & ?).
    (* The gap starts at least 2h before a, because a - h is not a member. *)
    assert (x + 2 * h <= a).
    { destruct (Qlt_le_dec a (x + 2 * h)); [destruct Hole | assumption]. destruct (Qlt_le_dec x a).
      - derive (Lift x). conclude (member_rounds h x (a - h)).
      - derive (chart_left_cell_rich C a (2 * h)) as [? _]. conclude (Lift (a - h)). }
    derive (Lift a). derive (chart_copy_rule C x m r a). derive (Lift (2 * a - (x + 2 * m - r))).
    derive (chart_rich_tail C (e + 2 * d) (2 * d) (2 * d)).
    derive (chart_left_cell_rich C e (2 * h)) as [_ ?].
    derive (chart_pivot_fuses C a (e + 2 * d) x m r (e - 2 * h)).
    derive (Lift ((x + 2 * m - r + (e - 2 * h)) / 2)).
    conclude (near_exchange e h ((x + 2 * m - r + (e - 2 * h)) / 2) (2 * a - (x + 2 * m - r))).
Qed.

(** The Near lemma. S = [e - s, e) is rich and holds b. J = [j - s/2, j) holds a, and its pattern is within that
    of S1. Only the member a of J matters. *)
Lemma near e w s j : pow2 w -> w <= 1 -> divides w e -> e <= a < e + w ->
  pow2 s -> s <= 1 -> divides s e -> A (e - s / 2) -> e - s <= b < e ->
  divides (s / 2) j -> j - s / 2 <= a < j -> A (a - j + e) -> B ((a + b) / 2).
Proof.
  pose proof Step as (Aa & Bb & Hab & IH). intros Hw Lw Dw Ha Hs Ls Ds Rich Hb Dj Hj Aj.
  derive (member_rounds s (e - s / 2) e) as Ae.
  destruct (Qlt_le_dec e a) as [Lea|Lea].
  2: { derive (left_cell_rich e s). conclude (whole_in_upper_half (e + 1) s (b + 1)). }
  derive (pow2_ceiling s (e - b)) as (t & Ht & Lt & Hb').
  assert (exists h, pow2 h /\ t == 2 * h) as (h & Hh & Eh) by (exists (t / 2); routine).
  derive (round_up h a) as (y & Dy & Hy).
  destruct (Qlt_le_dec a y) as [Lay|Lay].
  { derive (member_rounds h a (y - h)).
    assert (y <= j). { destruct (Qlt_le_dec j y); [conclude (divides_lt h j y) | assumption]. }
    derive (subcell_in_final e s h (y - j + e) (y - a)). conclude (near_rounded e h y). }
  destruct (member_dec (a - h)) as [|Hole]; [conclude (near_rounded e h y)|].
  (* A gap of length at least 2h ends at a. *)
  assert (divides h a) by routine. derive (divides_lt h e a). derive (meek_nonneg e).
  derive (hole_in_gap h (a - h)) as (x & m & G & ? & ?).
  derive (gap_facts x m) as (Hm & _ & Dx & _). derive (gap_empty x m a).
  assert (divides (2 * h) (x + m)) by routine. assert (divides (2 * h) a) by routine.
  derive (divides_lt (2 * h) e a).
  derive (pow2_floor w (a - e)) as (d & Hd & Ld & Ha').
  derive (pow2_lt (2 * h) (2 * d)). conclude (near_isolated e h d).
Qed.

End Near.
