(** The midpoint of the cell that ends at a fusible number tells whether that is a successor or a limit. *)
From Fusecert Require ThreeForms.
From Fusecert Require Export Heights.

(** If the midpoint is a hole, the cell is empty. *)
Theorem next_by_hole z m r : fusible z -> is_unit z m -> ~ fusible (z - m / 2) -> z - m <= r < z -> next fusible r z.
Proof.
  intros Hz (? & ? & ?)%is_unit_facts Hole B. repeat split; [trivial | lra |]. intros t Ht L.
  destruct (Qlt_le_dec t z); [|trivial]. destruct Hole. apply (round t (m / 2)); routine.
Qed.

Theorem cell_before_starts_at_member z m : fusible z -> 0 < z -> is_unit z m -> fusible (z - m).
Proof.
  intros Hz Hpos U. destruct (is_unit_facts z m U) as (Hm & ? & D). destruct (Qlt_le_dec m 1).
  2: { derive (divides_lt m 0 z). apply natural_fusible; routine. }
  derive (pow2_lt m 1). destruct (divides_parity m z D) as [Even|Odd].
  - derive (pow2_is_half (2 * m)) as [k E]. rewrite E in Even. conclude (is_unit_coarsest z m k).
  - apply (round z (2 * m)); try routine. apply (transport _ (z + m - 2 * m)); routine.
Qed.

(** A tree for the midpoint of a cell is high enough to put a member in the upper half. *)
Lemma upper_midpoint z w : pow2 w -> 2 * w <= 1 -> divides (2 * w) z -> fusible (z - w) -> fusible (z - w / 2).
Proof.
  intros Hw Lw D Hmid. destruct (fusible_has_tree _ Hmid) as [n [(_ & Dn & _) Next]%tree_conditions].
  pose proof (half_pos n). destruct (Qlt_le_dec w (half n)).
  - derive (pow2_lt w (half n)). conclude (divides_lt (2 * w) (z - w) z).
  - apply (round _ (w / 2) _ Next); routine.
Qed.

(** F is closed, and no number is a limit from above. *)
Lemma limit_from_below z : limit z <-> fusible z /\ forall r, r < z -> exists t, fusible t /\ r < t < z.
Proof.
  split.
  - intros Limit. assert (Near : forall l u, l < z < u -> exists t, fusible t /\ l < t < u /\ ~ t == z).
    { intros l u B. destruct (Qlt_le_dec (z - l) (u - z)); [destruct (Limit (z - l)) as (t & Ft & H) |
        destruct (Limit (u - z)) as (t & Ft & H)]; try lra; exists t; (split; [easy|]); revert H; apply Qabs_case; lra. }
    destruct (Qlt_le_dec z 0) as [|Sign]; [destruct (Near (z - 1) 0) as (t & ?%fusible_nonnegative & ?); lra|].
    destruct (closed_and_unbounded _ _ ThreeForms.fusible_constructed z Sign) as (x & y & (Fx & _ & _ & Least) & B).
    destruct (Qlt_le_dec x z); [destruct (Near x y) as (t & Ft & ?); [lra | specialize (Least t Ft); lra]|].
    split; [routine|]. intros r L. destruct (Near r y) as (t & Ft & ?); [lra|]. specialize (Least t Ft).
    exists t. split; [easy | lra].
  - intros [_ Below] e E. destruct (Below (z - e)) as (t & Ft & B); [lra|]. exists t. split; [easy | apply Qabs_case; lra].
Qed.

Theorem limit_by_midpoint z m : is_unit z m -> (limit z <-> fusible z /\ fusible (z - m / 2)).
Proof.
  intros (Hm & Lm & D)%is_unit_facts. rewrite limit_from_below. split; intros [Hz H]; (split; [trivial|]).
  - derive (H (z - m)) as (t & Ht & B). apply (round t (m / 2)); routine.
  - assert (Near : forall w, pow2 w -> w <= m / 2 -> fusible (z - w)).
    { apply pow2_downward_ind; [routine|]. intros w Hw L IH. destruct (Qlt_le_dec w (m / 2)) as [Lt|]; [|routine].
      specialize (IH Lt). derive (pow2_lt w (m / 2)). conclude (upper_midpoint z (2 * w)). }
    intros r L. destruct (Qlt_le_dec r (z - m / 2)); [exists (z - m / 2); routine|].
    derive (pow2_ceiling (m / 2) (z - r)) as (g & ? & ? & ?). derive (Near (g / 2)). exists (z - g / 2). routine.
Qed.
