(** The simultaneous induction behind Lemma 4(a)-(d) of docs/conjecture.md. Patterns.v restates the results for points. *)
From Fusecert Require Export Charts.
Set Default Proof Using "All".

(** The cell [hi - len, hi). Its point of place t, for 0 < t <= 1, is hi - t * len. *)
Record cell := Cell { hi : Q; len : Q }.
Definition is_cell (W : cell) : Prop := pow2 (len W) /\ len W <= 1 /\ divides (len W) (hi W).
Definition mid (W : cell) : Q := hi W - len W / 2.
Definition lower (W : cell) : cell := Cell (hi W - len W / 2) (len W / 2).
Definition upper (W : cell) : cell := Cell (hi W) (len W / 2).

Lemma lower_is_cell W : is_cell W -> is_cell (lower W).
Proof. intros (? & ? & ?). unfold is_cell; simpl. routine. Qed.

Lemma upper_is_cell W : is_cell W -> is_cell (upper W).
Proof. intros (? & ? & ?). unfold is_cell; simpl. routine. Qed.

#[local] Hint Resolve lower_is_cell upper_is_cell : core.

Section Monotone.
Context {A : Q -> Prop} {M : meek_set A}.
Local Notation B z := (A (z + 1)).

(** At the places that are multiples of u, the pattern of V is within that of W. *)
Definition within (u : Q) (V W : cell) : Prop :=
  forall t, 0 < t <= 1 -> divides u t -> A (hi V - t * len V) -> A (hi W - t * len W).

Lemma within_trans u U V W : within u U V -> within u V W -> within u U W.
Proof. unfold within. auto. Qed.

Lemma within_halves u V W : pow2 u -> 2 * u <= 1 ->
  within (2 * u) (lower V) (lower W) -> within (2 * u) (upper V) (upper W) -> within u V W.
Proof.
  unfold within; simpl. intros Hu Lu Lower Upper t Ht Dt At.
  destruct (Qlt_le_dec (1 / 2) t); [conclude (Lower (2 * t - 1)) | conclude (Upper (2 * t))].
Qed.

Lemma within_coarsest u V W : 1 <= u -> (A (hi V - len V) -> A (hi W - len W)) -> within u V W.
Proof.
  intros Lu Ends t Ht Dt. derive (divides_lt u 0 t). setoid_replace t with 1 by linear. now rewrite !Qmult_1_l.
Qed.

(** The four statements, at the places that are multiples of u. *)
Definition quarters u := forall W, is_cell W -> within u (upper (lower W)) (lower (upper W)).
Definition lower_in_whole u := forall W, is_cell W -> within u (lower W) W.
Definition whole_in_upper u := forall W, is_cell W -> A (mid W) -> within u W (upper W).
(** U is the left neighbour of V, and one unit below both ends of V are members. *)
Definition neighbours u := forall U V, is_cell V -> len U == len V -> hi U == hi V - len V ->
  A (hi U - 1) -> A (hi V - 1) -> within u U V.

(** (a) follows from (d), at the same places. *)
Lemma quarters_from_neighbours u : neighbours u -> quarters u.
Proof.
  intros Neighbours [r w] (Hw & Lw & Dr) t Ht Dt At. simpl in *.
  assert (0 < t * w <= w) by (derive (pow2_pos w); nra).
  derive (member_rounds (w / 2) (r - w / 2 - t * w / 4) (r - w / 2)).
  derive (rich_cell_shape r w) as [Geometric | _ Run | k o C Rich _ Lift].
  - derive (Geometric (r - w / 2 - t * w / 4)). conclude (pow2_lt (r - (r - w / 2 - t * w / 4)) w).
  - conclude (Run (w / 4) (t * w / 4)).
  - derive (Lift (r - w / 2 - t * w / 4)). derive (chart_rich_tail C r w (w / 4)).
    derive (chart_divides k o w (w / 4) (r - w / 4)). derive (chart_finer C (w / 4)) as (Hk & _ & Lk & _).
    apply Lift; [linear|]. unfold preimage in *.
    assert (Within : within u (Cell (k * (r - w / 2) + o + 1) (k * (w / 4)))
                              (Cell (k * (r - w / 4) + o + 1) (k * (w / 4))))
      by (apply Neighbours; unfold is_cell; simpl; routine).
    specialize (Within t). simpl in Within. conclude Within.
Qed.

(** (d) for a gap follows from (b), at the same places. *)
Lemma gap_neighbour u x m : pow2 u -> u <= 1 -> lower_in_whole u -> gap A x m ->
  within u (Cell (x + 1) m) (Cell (x + m + 1) m).
Proof.
  intros Hu Lu Whole G t Ht Dt At. simpl in *. derive (gap_facts x m) as (Hm & Lm & Dx & _).
  derive (pow2_ceiling 1 t) as (g & Hg & Lg & Ht'). derive (pow2_pos m). derive (pow2_pos g).
  assert (g * m <= m /\ g * m * (1 # 2) < t * m <= g * m) as (? & ? & ?).
  { change (g / 2) with (g * (1 # 2)) in Ht'. nra. }
  (* The point has place 2 (t / g) - 1 in the lower half of the source [x - g m, x). *)
  assert (exists s, t == s * g /\ divides u s) as (s & Es & Ds).
  { exists (t / g). split; [field; lra|]. derive (divides_scale (1 / g) u t) as D.
    setoid_replace (t / g) with (1 / g * t) by (field; lra). apply (divides_finer _ _ _ D); try power_of_two.
    assert (1 <= 1 / g) by (apply Qle_shift_div_l; lra). derive (pow2_pos u). nra. }
  assert (0 < 2 * s - 1 <= 1) by (change (g / 2) with (g * (1 # 2)) in Ht'; nra).
  assert (t * m == s * g * m) by now rewrite Es.
  assert (Within : within u (lower (Cell (x + 1) (g * m))) (Cell (x + 1) (g * m)))
    by (apply Whole; unfold is_cell; simpl; routine).
  specialize (Within (s + s - 1)). simpl in Within. derive Within.
  conclude (copy_rule x m (g * m) (x + m - t * m)).
Qed.

Section Finer.
Variable u : Q.
Hypotheses (Hu : pow2 u) (Lu : 2 * u <= 1).
Hypotheses (Whole : lower_in_whole (2 * u)) (Upper : whole_in_upper (2 * u)) (Neighbours : neighbours (2 * u)).
Let Quarters : quarters (2 * u) := quarters_from_neighbours _ Neighbours.

Lemma lower_in_whole_finer : lower_in_whole u.
Proof. intros W HW. apply within_halves; auto. apply (within_trans _ _ (lower (upper W))); auto. Qed.

Lemma whole_in_upper_finer : whole_in_upper u.
Proof.
  intros W HW Rich. pose proof HW as (Hw & Lw & Dr). unfold mid in Rich. apply within_halves; trivial.
  - destruct (member_dec (mid (lower W))) as [|Poor]; [apply (within_trans _ _ (upper (lower W))); auto|].
    (* The lower half has no member but its left end. *)
    intros t Ht _ At. unfold mid in Poor. simpl in *. derive (pow2_pos (len W)). destruct (Qlt_le_dec t 1).
    + assert (0 < t * len W < len W) by nra.
      conclude (member_rounds (len W / 4) (hi W - len W / 2 - t * len W / 2) (hi W - len W / 2 - len W / 2 / 2)).
    + setoid_replace t with 1 by linear. routine.
  - apply Upper; auto. unfold mid; simpl. conclude (rich_tail (hi W) (len W) (len W / 4)).
Qed.

Lemma neighbours_finer : neighbours u.
Proof.
  intros U V HV Elen Ehi Al Ar. pose proof HV as (Hw & Lw & Dr).
  destruct (member_dec (hi V - len V / 2 - 1)).
  - assert (HU : is_cell U) by (unfold is_cell; rewrite Ehi, Elen; routine).
    assert (A (mid U)) by (unfold mid; conclude (left_cell_rich (hi V - len V - 1) (len V))).
    assert (within (2 * u) (upper U) (lower V)) by (apply Neighbours; auto; simpl; routine).
    assert (within (2 * u) (lower V) (upper V)) by (apply Neighbours; auto; simpl; routine).
    apply within_halves; trivial; [|now apply (within_trans _ _ (lower V))].
    apply (within_trans _ _ U); auto. apply (within_trans _ _ (upper U)); auto.
  - derive (poor_cell_is_gap (hi V - len V - 1) (len V)) as G.
    derive (gap_neighbour u (hi V - len V - 1) (len V) Hu ltac:(linear) lower_in_whole_finer) as Within.
    intros t Ht Dt At. rewrite Elen in At. specialize (Within t). simpl in Within. conclude Within.
Qed.

End Finer.

Lemma monotonicity u : pow2 u -> u <= 1 -> lower_in_whole u /\ whole_in_upper u /\ neighbours u.
Proof.
  revert u. refine (pow2_downward_ind 1 _ pow2_1 _). intros u Hu Lu IH.
  destruct (Qlt_le_dec u 1) as [L|L].
  - derive (pow2_lt u 1). destruct (IH L) as (? & ? & ?).
    auto 10 using lower_in_whole_finer, whole_in_upper_finer, neighbours_finer.
  - repeat split.
    + intros W _. apply within_coarsest; simpl; intros; routine.
    + intros W _ Rich. now apply within_coarsest.
    + intros U V _ _ E Al _. apply within_coarsest; intros; [assumption | conclude (member_succ (hi U - 1))].
Qed.

(** Every member has a dyadic place, so an inclusion at every u covers it. *)
Lemma within_member V W z : pow2 (len V) -> divides (len V) (hi V) -> hi V - len V <= z < hi V -> A z ->
  (forall u, pow2 u -> u <= 1 -> within u V W) -> exists t, z == hi V - t * len V /\ A (hi W - t * len W).
Proof.
  intros Hw Dr Hz Az Within. derive (member_dyadic z (len V)) as (v & Hv & Lv & Dz). derive (pow2_pos (len V)).
  assert (E : z == hi V - 1 / len V * (hi V - z) * len V) by (field; lra).
  exists (1 / len V * (hi V - z)). split; [exact E|].
  assert (1 / len V * len V == 1) by (field; lra). derive (pow2_pos (1 / len V)).
  apply (Within (1 / len V * v)); [routine | nra | nra | apply divides_scale; routine | now rewrite <- E].
Qed.

End Monotone.
