(** Bounds on the gaps of F that follow from Lemma 4 of docs/conjecture.md, and the longest gap from a point on. *)
From Fusecert Require Export ThreeForms.

(** * One gap *)

#[export] Instance gap_at_most_proper : Proper (Qeq ==> Qeq ==> iff) gap_at_most.
Proof. intros r r' E g g' F. unfold gap_at_most. setoid_rewrite E. now setoid_rewrite F. Qed.

Lemma gap_at_most_iff r g : gap_at_most r g <-> exists t, fusible t /\ r < t <= r + g.
Proof.
  split; [intros (z & (Fz & Lz & _) & Lg); exists z; routine|]. intros (t & Ft & Ht).
  destruct algorithm_holds as [Ends Gap], (Ends r) as [a Next%Gap]. exists (r + a). split; [assumption|].
  destruct Next as (_ & _ & Least). conclude (Least t).
Qed.

(** By Lemma 4(d), the cell after r holds a copy of the one before r. *)
Lemma gap_bound_after_cell r w g : pow2 w -> w <= 1 -> divides w r -> fusible (r - 1) -> fusible (r - 1 + w) ->
  gap_at_most (r - w) g -> gap_at_most r g.
Proof.
  rewrite !gap_at_most_iff. intros Hw Lw Dr Fl Fr (t & Ft & Ht). destruct (Qlt_le_dec t r).
  - derive (left_cell_in_right (A := fusible) r w t). exists (t + w). routine.
  - pose proof (member_succ _ Fr). exists (r + w). routine.
Qed.

(** A cell that holds the first multiple of m after its start holds them all. *)
Lemma multiples_in_cell m w z y : pow2 m -> pow2 w -> m <= w -> w <= 1 -> divides w z -> fusible (z + m) ->
  divides m y -> z < y <= z + w -> fusible y.
Proof.
  intros Hm Hw Lm Lw Dz First. revert w Hw Lm y Lw Dz. refine (pow2_upward_ind m _ Hm _).
  intros w Hw Lm IH y Lw Dz Dy Hy. derive (divides_lt m z y). destruct (Qlt_le_dec m w) as [L|L]; [|routine].
  derive (pow2_lt m w). destruct (Qlt_le_dec (z + w / 2) y); [|conclude (IH L y)].
  destruct (Qlt_le_dec y (z + w)); [|conclude (member_rounds (A := fusible) w (z + m) (z + w))].
  derive (IH L (z + w / 2)). derive (IH L (y - w / 2)).
  conclude (lower_half_in_upper (A := fusible) (z + w) w (y - w / 2)).
Qed.

(** The first gap of a cell is its longest. *)
Theorem first_gap_longest z w g r : pow2 w -> w <= 1 -> divides w z -> gap_at_most z g ->
  z <= r < z + w -> gap_at_most r g.
Proof.
  rewrite !gap_at_most_iff. intros Hw Lw Dz (t & Ft & Ht) Hr.
  destruct (Qlt_le_dec r t); [exists t; routine|].
  derive (pow2_floor w (t - z)) as (m & Hm & Lm & Hg).
  derive (member_rounds (A := fusible) m t (z + m)). derive (round_down m r) as (y & Dy & Hy).
  derive (divides_lt m y (z + w)). derive (multiples_in_cell m w z (y + m)). exists (y + m). routine.
Qed.

(** As z + 1 is fusible with z, the first gap after an integer bounds all later ones. *)
Corollary first_gap_of_unit_longest z g r : divides 1 z -> gap_at_most z g -> z <= r -> gap_at_most r g.
Proof.
  intros Dz Bound Lr. destruct (round_down 1 (r - z)) as (y & [n En] & Hy); [lra|].
  assert (Hn : (0 <= n)%Z) by (apply Z.lt_pred_le; rewrite Zlt_Qlt; change (inject_Z (Z.pred 0)) with (-1); lra).
  assert (Dy : divides 1 y) by now exists n.
  apply (first_gap_longest (z + y) 1); try routine. apply gap_at_most_iff in Bound as (t & Ft & Ht).
  apply gap_at_most_iff. exists (t + inject_Z n). split; [|lra]. clear - Hn Ft. pattern n. apply natlike_ind; trivial.
  - now rewrite Qplus_0_r.
  - intros k _ Fk. unfold Z.succ. rewrite inject_Z_plus, Qplus_assoc. exact (member_succ _ Fk).
Qed.

(** * All the gaps from a point on *)

Lemma gap_within_bound x length g : consecutive fusible x (x + length) -> gap_at_most x g -> length <= g.
Proof. intros [_ Next] (z & Next' & L). pose proof (next_unique _ _ _ _ Next Next'). lra. Qed.

Lemma maxgap_bound_of_cell z w g : pow2 w -> w <= 1 -> divides w z ->
  gap_at_most z g -> maxgap_at_most (z + w) g -> maxgap_at_most z g.
Proof.
  intros Hw Lw Dz First Rest length (x & Lx & G). destruct (Qlt_le_dec x (z + w)); [|apply Rest; now exists x].
  now apply (gap_within_bound x), (first_gap_longest z w).
Qed.

Lemma maxgap_bound_of_integer z g : divides 1 z -> gap_at_most z g -> maxgap_at_most z g.
Proof. intros Dz First length (x & Lx & G). now apply (gap_within_bound x), (first_gap_of_unit_longest z). Qed.

Lemma maxgap_bound_from r z g : (forall x, fusible x -> r <= x -> z <= x) -> maxgap_at_most z g -> maxgap_at_most r g.
Proof. intros Beyond Bound length (x & Lx & G). apply Bound. exists x. split; [apply Beyond; [apply G|]|]; assumption. Qed.

Lemma maxgap_attained r y g : fusible y -> r <= y -> gap_is fusible y g -> maxgap_at_most r g -> maxgap_is r g.
Proof. intros Fy Ly G Bound. split; [now exists y | exact Bound]. Qed.

Lemma lastgap_by_bound n m x : power_of_half n m -> fusible x -> gap_is fusible x m ->
  maxgap_at_most (x + m) (m / 2) -> lastgap_is n x.
Proof.
  intros Hm Fx G Bound. exists m. split; [assumption|]. split; [now split|]. intros z Gz.
  destruct (Qlt_le_dec x z) as [L|]; [|assumption]. destruct G as (_ & Lm & Least).
  assert (m <= m / 2); [|linear]. apply Bound. exists z. split; [apply Least; [apply Gz|]|]; assumption.
Qed.

(** Each gap is followed by one half as long, and so by one of every shorter length. *)
Lemma shorter_gap_follows r m w : gap_from r m -> pow2 w -> w <= m -> gap_from r w.
Proof.
  intros (x & Lx & G). destruct (gap_facts (A := fusible) x m G) as (Hm & _).
  revert w. refine (pow2_downward_ind m _ Hm _). intros w Hw Lw IH. destruct (Qlt_le_dec w m) as [L|L].
  - destruct (IH L) as (y & Ly & Gy%(next_gap (A := fusible))). exists (y + 2 * w). split; [linear|].
    now setoid_replace w with (2 * w / 2) at 3 by linear.
  - exists x. now setoid_replace w with m by lra.
Qed.

(** The longest gap from r on is the longest whose last occurrence starts at r or later. *)
Lemma maxgap_by_lastgap r n m x : power_of_half n m -> lastgap_is n x -> r <= x ->
  (n == 1 \/ exists y, lastgap_is (n - 1) y /\ y < r) -> maxgap_is r m.
Proof.
  intros Hm (m' & Hm' & G & _) Lx Longer. cbv beta in G.
  rewrite (power_of_half_unique n n m' m (Qeq_refl n) Hm' Hm) in G. split; [now exists x|].
  intros length From. destruct (Qlt_le_dec m length) as [L|]; [exfalso | assumption].
  pose proof From as (z & _ & (Hl & Short & _)%(gap_facts (A := fusible))).
  destruct (gap_facts (A := fusible) x m G) as (Pm & _). derive (pow2_lt m length).
  destruct Longer as [First | (y & (w & Hw & _ & Last) & Ly)].
  - pose proof (power_of_half_unique _ _ _ _ First Hm (power_of_half_nat 1)). linear.
  - assert (E : w == 2 * m).
    { apply (power_of_half_unique _ _ _ _ (Qeq_refl _) Hw). destruct Hm as (k & En & Em). exists (k + -1)%Z.
      rewrite inject_Z_plus, Z.opp_add_distr, Qpower.Qpower_plus, En, Em by easy. split; [reflexivity | apply Qmult_comm]. }
    destruct (shorter_gap_follows r length w From) as (t & Lt & Gt%Last); [rewrite E; power_of_two | lra..].
Qed.
