(** Each interval I_n above a gap is a half-size copy of its source, ends included. No ordinals are used. *)
From Fusecert Require Export Routine Successor.
Set Default Proof Using "All".

(** Members.v shows this of the tame and of the meek numbers. *)
Class family_set (f : family) (A : Q -> Prop) : Prop := {
  family_constructed : constructed f A;
  family_cells : forall x y, consecutive A x y -> exists k i, y - x == half (S k) /\ x == inject_Z i * half k;
}.

#[export] Instance family_proper f A {F : family_set f A} : Proper (Qeq ==> iff) A.
Proof. intros x y E. split; now apply (respects_equality f A family_constructed). Qed.

(** [e - w, e] holds a half-size copy of what the interval that ends at e' holds. *)
Definition copy (A : Q -> Prop) (e w e' : Q) : Prop :=
  forall z t, e - w <= z <= e -> e' - t == 2 * (e - z) -> (A z <-> A t).

Lemma next_copy A e w e' r z t s : copy A e w e' -> A e -> e - w <= r < e ->
  e' - t == 2 * (e - r) -> e' - s == 2 * (e - z) -> next A t s -> next A r z.
Proof.
  intros Copy He Hr Et Es (Hs & L & Least). assert (s <= e') by (apply Least; [apply (Copy e) |]; trivial; lra).
  repeat split; [apply (Copy z s); trivial; lra | lra |]. intros u Hu Lu. destruct (Qlt_le_dec e u); [lra|].
  apply (Copy u (e' - 2 * (e - u))), Least in Hu; lra.
Qed.

(** Above the gap of length m that ends at y, the interval from y + 1 - p to y + 1 - p/2 has a source of length p. *)
Definition source_end (f : family) (y m p : Q) : Q := match f with Tame => y + 1 - p | Meek => y + 1 - m end.

Section Copies.
Context {f : family} {A : Q -> Prop} {F : family_set f A}.

Lemma low_member p : pow2 p -> p <= 1 -> A (1 - p).
Proof.
  intros Hp L. derive (pow2_is_half p) as [k E]. apply (below_one f A family_constructed); [linear|]. exists k. lra.
Qed.

Lemma low_member_inv z : A z -> z < 1 -> exists p, pow2 p /\ p <= 1 /\ z == 1 - p.
Proof.
  intros Hz L. apply (below_one f A family_constructed) in Hz as [k E]; trivial.
  exists (half k). auto using pow2_half, half_le_1.
Qed.

Lemma member_nonnegative z : A z -> 0 <= z.
Proof. intros Hz. destruct (Qlt_le_dec z 1); [derive (low_member_inv z) as (p & ? & ? & ?)|]; lra. Qed.

Lemma next_negative r : r < 0 -> next A r 0.
Proof. intros L. derive (low_member 1). repeat split; [routine.. | auto using member_nonnegative]. Qed.

Lemma low_gap p : pow2 p -> p <= 1 -> consecutive A (1 - p) (1 - p / 2).
Proof.
  intros Hp L. repeat split; [apply low_member; routine.. | linear |]. intros t Ht Lt.
  destruct (Qlt_le_dec t 1); [|linear]. derive (low_member_inv t) as (v & ? & ? & ?). conclude (pow2_lt v p).
Qed.

Lemma gap_length x y : consecutive A x y ->
  exists m, m == y - x /\ pow2 m /\ 2 * m <= 1 /\ divides m x /\ is_unit y m /\ 0 <= x.
Proof.
  intros Gap. destruct (family_cells x y Gap) as (k & i & Em & Ex). exists (half (S k)).
  assert (divides (half k) x) by now exists i. pose proof (half_le_1 k). pose proof (half_pos k).
  repeat split; [routine.. | apply (is_unit_midpoint k x); routine | apply member_nonnegative, Gap].
Qed.

Lemma in_a_gap r : 0 <= r -> exists x y, consecutive A x y /\ x <= r < y.
Proof. apply (closed_and_unbounded f A family_constructed). Qed.

(** The construction, for the points of an interval before its end. *)
Lemma open_copy x y m p z t : consecutive A x y -> m == y - x -> pow2 p -> p <= m -> y + 1 - p <= z < y + 1 - p / 2 ->
  source_end f y m p - t == 2 * (y + 1 - p / 2 - z) -> (A z <-> A t).
Proof.
  intros Gap Em Hp L Hz Et. derive (gap_length x y) as (m' & ? & ? & _). derive (pow2_ratio p m') as [k Ep].
  assert (Ek : half k * (y - x) == p) by (rewrite Ep; nra).
  rewrite (above_gap f A family_constructed x y (S k) z Gap); [|lia|unfold in_interval, ell; linear].
  assert (E : forall u, z == fuse (partner f x y (S k)) u <-> u == t).
  { intros u. unfold fuse. clear F. destruct f; cbn [partner source_end] in *; split; linear. }
  split; [intros (u & Hu & Eu%E); same_point | exists t; now rewrite E].
Qed.

(** Each cell that ends at x + 1 starts at a member. *)
Let rich_before (x : Q) : Prop := forall w, pow2 w -> w <= 1 -> divides w x -> A (x + 1 - w).

Lemma starts_from_rich x y p : consecutive A x y -> rich_before x -> pow2 p -> p <= y - x -> A (y + 1 - p).
Proof.
  intros Gap Rich Hp L. derive (gap_length x y) as (m & Em & Hm & ? & ? & _). rewrite <- Em in L. revert p Hp L.
  refine (pow2_downward_ind m _ Hm _). intros p Hp L IH.
  apply (open_copy x y m p _ (source_end f y m p - p)); try routine. derive (Rich p).
  pose proof (family_proper f A) as P. clear F. destruct f; cbn [source_end]; [|same_point].
  destruct (Qlt_le_dec p m) as [Lt|]; [specialize (IH Lt)|]; same_point.
Qed.

Lemma cell_start_above x w : A x -> pow2 w -> w <= 1 -> divides w x -> A (x + 1 - w).
Proof.
  intros Hx. revert w. change (rich_before x).
  induction x as [x IH] using (well_founded_ind (well_ordered f A family_constructed)). intros w Hw Lw Dw.
  derive (member_nonnegative x). destruct (Qlt_le_dec 0 x); [|conclude (low_member w)].
  derive (divides_lt w 0 x). derive (in_a_gap (x - w)) as (a & b & Gap & B).
  derive (gap_length a b) as (m & Em & Hm & ? & Da & (_ & _ & Db)%is_unit_facts & _).
  assert (Rich : rich_before a) by (apply IH; [split; [apply Gap | linear] | apply Gap]).
  destruct (Qlt_le_dec a (x - w)); [|conclude (starts_from_rich a b m)].
  destruct (Qlt_le_dec w m); [|conclude (divides_lt m a (x - w))].
  derive (divides_lt w (x - w) b). assert (b <= x) by (apply Gap; routine). conclude (starts_from_rich a b w).
Qed.

Lemma interval_start x y p : consecutive A x y -> pow2 p -> p <= y - x -> A (y + 1 - p).
Proof. intros Gap. apply starts_from_rich; [trivial|]. intros w. apply cell_start_above, Gap. Qed.

Lemma member_starts_gap x : A x -> exists y, consecutive A x y.
Proof.
  intros Hx. derive (in_a_gap x (member_nonnegative x Hx)) as (a & y & Gap & B). exists y.
  split; [trivial | now apply (consecutive_next A a)].
Qed.

Theorem member_plus_one x : A x -> A (x + 1).
Proof.
  intros [y Gap]%member_starts_gap. derive (gap_length x y) as (m & ? & ? & _). conclude (interval_start x y m).
Qed.

Lemma source_end_member x y m p : consecutive A x y -> m == y - x -> pow2 p -> p <= m ->
  A (source_end f y m p) /\ source_end f y m p <= y + 1 - p.
Proof.
  intros Gap Em Hp L. derive (interval_start x y p). pose proof (member_plus_one x (proj1 Gap)).
  pose proof (family_proper f A) as P. clear F. destruct f; cbn [source_end]; routine.
Qed.

Theorem interval_copy x y m p : consecutive A x y -> m == y - x -> pow2 p -> p <= m ->
  copy A (y + 1 - p / 2) (p / 2) (source_end f y m p).
Proof.
  intros Gap Em Hp L z t Hz Et. destruct (Qlt_le_dec z (y + 1 - p / 2)); [apply (open_copy x y m p); routine|].
  derive (interval_start x y (p / 2)). derive (source_end_member x y m p) as [? _]. split; intros _; same_point.
Qed.

End Copies.
