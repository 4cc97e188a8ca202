(** A move takes a number to the one that it is a half-size copy of. So M and MeekSucc end, and give the gaps. *)
From Fusecert Require Export Intervals.
Set Default Proof Using "All".

#[export] Instance gap_is_proper A {P : Proper (Qeq ==> iff) A} : Proper (Qeq ==> Qeq ==> iff) (gap_is A).
Proof. intros r r' E g g' F. unfold gap_is. now rewrite E, F. Qed.

Lemma gap_unique A r g g' : gap_is A r g -> gap_is A r g' -> g == g'.
Proof. intros H H'. pose proof (next_unique _ _ _ _ H H'). lra. Qed.

(** The gap at r - 1 is a, it is part of a gap of length m, and p is the least power of two from a on. *)
Definition original (f : family) (r a m p : Q) : Q := match f with Tame => r - a | Meek => r - a - m + p end.

Definition moves_to (f : family) (A : Q -> Prop) (r t : Q) : Prop :=
  0 <= r /\ exists a m p, gap_is A (r - 1) a /\ is_unit (r - 1 + a) m /\ pow2 p /\ p / 2 < a <= p /\ t == original f r a m p.

(** A gap of length m that ends at y, where [-1, 0) counts as one. *)
Definition span (A : Q -> Prop) (y m : Q) : Prop := consecutive A (y - m) y \/ y == 0 /\ m == 1.

Lemma original_in_source f y m p r t : t == original f r (y + 1 - r) m p ->
  source_end f y m p - t == 2 * (y + 1 - p / 2 - r).
Proof. destruct f; cbn [original source_end]; linear. Qed.

Section Moves.
Context {f : family} {A : Q -> Prop} {F : family_set f A}.

Lemma span_facts y m : span A y m -> pow2 m /\ m <= 1 /\ is_unit y m /\ forall r, y - m <= r < y -> next A r y.
Proof.
  intros [Gap|[Ey Em]].
  - derive (gap_length (y - m) y) as (m' & ? & ? & ? & _ & ? & _).
    repeat apply conj; [routine.. | intros r; now apply consecutive_next].
  - setoid_rewrite Ey. setoid_rewrite Em. repeat apply conj; [routine.. | apply is_unit_integer, divides_0 |].
    intros r B. apply next_negative, B.
Qed.

Lemma in_a_span r : -1 <= r -> exists y m, span A y m /\ y - m <= r < y.
Proof.
  intros L. destruct (Qlt_le_dec r 0); [exists 0, 1; split; [now right | lra]|].
  derive (in_a_gap r) as (x & y & Gap & B). exists y, (y - x). split; [left | lra].
  now setoid_replace (y - (y - x)) with x by ring.
Qed.

Lemma gap_negative r : r < 0 -> gap_is A r (- r).
Proof. intros H%next_negative. unfold gap_is. same_point. Qed.

Lemma gap_exists r : exists g, gap_is A r g.
Proof.
  destruct (Qlt_le_dec r 0); [eauto using gap_negative|]. derive (in_a_gap r) as (x & y & Gap & B).
  exists (y - r). unfold gap_is. conclude (consecutive_next A x y r).
Qed.

(** Below 1 both gaps are known. *)
Lemma low_move p r t : pow2 p -> p <= 1 -> 1 - p <= r < 1 - p / 2 -> t == original f r (1 - r) 1 p ->
  next A t (t + 2 * (1 - p / 2 - r)) /\ t + 2 * (1 - p / 2 - r) <= r.
Proof.
  intros Hp L B Et. pose proof (next_negative t) as Negative.
  pose proof (low_gap (2 * p)) as Gap. pose proof (family_proper f A) as P. clear F.
  destruct f; cbn [original] in Et; (split; [|linear]); [|conclude Negative].
  destruct (Qlt_le_dec p 1); [|conclude Negative]. derive (pow2_lt p 1). derive Gap as Gap'.
  conclude (consecutive_next A _ _ t Gap').
Qed.

(** The gap at the original is twice as long, and ends no later than r. *)
Lemma move_in_span y m p r t g : span A y m -> pow2 p -> p <= m -> y + 1 - p <= r < y + 1 - p / 2 ->
  t == original f r (y + 1 - r) m p -> gap_is A t g -> gap_is A r (g / 2) /\ t + g <= r.
Proof.
  unfold gap_is. intros [Gap|[Ey Em]] Hp L B Et Next.
  - apply original_in_source in Et. derive (interval_start (y - m) y (p / 2)).
    derive (source_end_member (y - m) y m p) as [He Le].
    assert (t + g <= source_end f y m p) by (apply Next; routine). split; [|lra].
    apply (next_copy A (y + 1 - p / 2) (p / 2) (source_end f y m p) r _ t (t + g)); try routine.
    apply (interval_copy (y - m)); routine.
  - destruct (low_move p r t) as [Next' ?]; [routine.. | clear F; destruct f; cbn [original] in *; lra |].
    pose proof (next_unique _ _ _ _ Next Next'). split; [|lra]. derive (low_gap p) as Gap.
    conclude (consecutive_next A _ _ r Gap).
Qed.

Lemma moves_in_span r t : moves_to f A r t -> exists y m p,
  span A y m /\ pow2 p /\ p <= m /\ y + 1 - p <= r < y + 1 - p / 2 /\ t == original f r (y + 1 - r) m p.
Proof.
  intros (Hr & a & m' & p & Next & Unit & Hp & Ba & Et). derive (in_a_span (r - 1)) as (y & m & Span & B).
  destruct (span_facts y m Span) as (Hm & _ & Unit' & Next'). pose proof (next_unique _ _ _ _ Next (Next' _ B)) as Ey.
  pose proof (is_unit_unique _ _ _ _ Ey Unit Unit'). exists y, m, p. repeat split; try routine.
  - destruct (Qlt_le_dec m p); [conclude (pow2_lt m p) | trivial].
  - clear F. destruct f; cbn [original] in *; lra.
Qed.

Theorem move_halves_gap r t g : moves_to f A r t -> gap_is A t g -> gap_is A r (g / 2).
Proof. intros (y & m & p & ? & ? & ? & ? & ?)%moves_in_span Gap. now apply (move_in_span y m p r t g). Qed.

Theorem move_keeps_membership r t : moves_to f A r t -> 1 <= r -> (A r <-> A t).
Proof.
  intros (y & m & p & [Gap|[? ?]] & ? & ? & ? & Et%original_in_source)%moves_in_span L; [|exfalso; linear].
  apply (open_copy (y - m) y m p); routine.
Qed.

Lemma move_exists r a : 0 <= r -> gap_is A (r - 1) a ->
  exists m k, is_unit (r - 1 + a) m /\ half (S k) < a <= half k /\ moves_to f A r (original f r a m (half k)).
Proof.
  intros Hr Next. derive (in_a_span (r - 1)) as (y & m & Span & B).
  destruct (span_facts y m Span) as (_ & ? & Unit & Next'). pose proof (next_unique _ _ _ _ Next (Next' _ B)) as Ey.
  rewrite <- Ey in Unit. derive (half_bracket a) as [k Hk]. exists m, k. do 3 (split; [trivial|]).
  exists a, m, (half k). do 2 (split; [trivial|]). routine.
Qed.

(** Both calls of the recursion are in earlier gaps. *)
Lemma move_ind (P : Q -> Prop) :
  (forall r, r < 0 -> P r) ->
  (forall r, 0 <= r -> P (r - 1) -> (forall t, moves_to f A r t -> P t) -> P r) ->
  forall r, P r.
Proof.
  intros Negative Step r. destruct (gap_exists r) as [g Next]. unfold gap_is in Next. revert Next.
  generalize (r + g). clear g. intros z. revert r.
  induction z as [z IH] using (well_founded_ind (well_ordered f A family_constructed)). intros r (_ & Lz & _).
  destruct (Qlt_le_dec r 0); [auto|]. apply Step; trivial.
  - derive (in_a_span (r - 1)) as (y & m & (_ & ? & _ & Next)%span_facts & B). specialize (Next _ B).
    apply (IH y); trivial. split; [apply Next | lra].
  - intros t (y & m & p & ? & ? & ? & ? & ?)%moves_in_span. destruct (gap_exists t) as [g Next].
    destruct (move_in_span y m p r t g) as [_ ?]; trivial. apply (IH (t + g)); trivial. split; [apply Next | lra].
Qed.

(** A member starts its gap. *)
Theorem member_by_gap z a m : gap_is A z a -> is_unit (z + a) m -> (A z <-> 0 <= z /\ a == m).
Proof.
  intros Next Unit. destruct (Qlt_le_dec z 0) as [|L]; [split; [intros ?%member_nonnegative | intros []]; lra|].
  derive (in_a_gap z) as (x & y & Gap & B). derive (gap_length x y) as (m' & ? & _ & _ & _ & Unit' & _).
  pose proof (next_unique _ _ _ _ Next (consecutive_next A x y z Gap B)) as Ey.
  pose proof (is_unit_unique _ _ _ _ Ey Unit Unit'). destruct Gap as (Hx & _ & _ & Least).
  split; [intros Hz | intros [_ ?]; same_point]. destruct (Qlt_le_dec x z); [conclude (Least z) | routine].
Qed.

End Moves.

Section Tame.
Context {A : Q -> Prop} {F : family_set Tame A}.

Lemma tame_move r a : 0 <= r -> gap_is A (r - 1) a -> moves_to Tame A r (r - a).
Proof. intros Hr Next. now destruct (move_exists r a Hr Next) as (m & k & _ & _ & ?). Qed.

Theorem M_gives_gap r g : M r g <-> gap_is A r g.
Proof.
  split.
  - induction 1 as [r g L ->|r a g' g L _ Ha _ Hg ->]; [now apply gap_negative|].
    apply (move_halves_gap r (r - a)); auto using tame_move.
  - revert g. pattern r. revert r. apply move_ind.
    + intros r L g Gap. apply M_negative; trivial. apply (gap_unique A r); auto using gap_negative.
    + intros r L IHa IHg g Gap. destruct (gap_exists (r - 1)) as [a Ha]. destruct (gap_exists (r - a)) as [g' Hg].
      pose proof (tame_move r a L Ha) as Move. apply (M_step r a g'); auto.
      apply (gap_unique A r); trivial. now apply (move_halves_gap r (r - a)).
Qed.

End Tame.
