(** The tame and the meek numbers exist and are fusible, and each of their gaps is the lower half of a cell. *)
From Fusecert Require Export Range Dyadic.
From Fusecert Require Import Uniqueness.

Local Coercion Pos.to_nat : positive >-> nat.

Theorem member_range F z : member F z <-> range F z.
Proof. apply member_iff, range_constructed. Qed.

Theorem member_constructed F : constructed F (member F).
Proof. apply (constructed_ext F (range F)); [symmetry; apply member_range | apply range_constructed]. Qed.

#[export] Instance member_proper F : Proper (Qeq ==> iff) (member F).
Proof. exact (constructed_proper (member_constructed F)). Qed.

(** A member is 1 - 2^-n, or the fuse of a partner and a point of the source, which have smaller ranks. *)
Lemma fuse_induction F (P : ordinal -> Prop) :
  (forall k, P (finite k)) ->
  (forall a k b, normal (Term a k b) -> a <> Zero -> P (partner_rank F a k) -> P (source F a k +o b) -> P (Term a k b)) ->
  forall g, normal g -> g <> Zero -> P g.
Proof.
  intros Finite Fuse g N. induction N as [[|a k b] N IH] using ordinal_induction; [easy|]. intros _.
  destruct (is_zero_spec a) as [->|A]; [rewrite (finite_tail k b N); apply Finite|]. assert (Na : normal a) by apply N.
  apply Fuse; try easy; apply IH; unfold partner_rank; try now apply source_precedes.
  - auto with ord.
  - apply (less_at_most_trans _ (omega_to a)); [|apply omega_to_at_most; ord].
    apply sum_below_power; [apply less_own_power | now apply less_omega_to, zero_less].
  - now apply sum_nonzero.
  - destruct (source_is_monomial F a k Na A) as (s & n & ->). now intros [? _]%sum_is_zero.
Qed.

(** The gap after a point of the source lies within the source. *)
Lemma source_holds_gap F a k b : normal (Term a k b) -> a <> Zero ->
  fus F (source F a k) <= fus F (source F a k +o b) /\
  fus F (source F a k +o b) + half (d F (source F a k +o b)) < fus F (source F a k) + 2 * half (d F a + k).
Proof.
  intros (Na & Nb & L) A. split; [apply fus_monotone, at_most_sum_l; auto with ord|].
  rewrite <- fus_successor, <- source_width, <- sum_successor by auto with ord.
  enough (fus F (source F a k +o successor b) < fus F (source F a k +o omega_to a)) by lra.
  apply fus_increasing, sum_less_r, successor_below_limit; auto with ord. now apply is_limit_monomial.
Qed.

Lemma fusible_up_to_one n : fusible (1 - half n).
Proof.
  induction n as [|n IH]; [now apply fusible_zero|]. pose proof (half_pos n). pose proof (half_le_1 n).
  apply (fusible_fuse 0 (1 - half n)); [now apply fusible_zero | easy | apply Qabs_Qlt_condition; lra | linear].
Qed.

Lemma partner_valid F a k b : normal (Term a k b) -> a <> Zero ->
  valid_fuse (fus F (partner_rank F a k)) (fus F (source F a k +o b)).
Proof.
  intros N A. assert (Na : normal a) by apply N. destruct (source_holds_gap F a k b N A) as [Low High].
  pose proof (half_pos (d F (source F a k +o b))). rewrite source_start, fus_monomial in Low, High by easy.
  pose proof (proj2 (plus_finite F a (partner_places F k) Na)) as Partner. fold (partner_rank F a k) in Partner.
  pose proof (half_antitone 1 (d F a) (d_positive F a Na A)). pose proof (half_pos (d F a + k)).
  pose proof (half_antitone (S (d F a)) (d F a + partner_places F k) ltac:(lia)).
  pose proof (half_antitone (d F a + partner_places F k) (d F a + k) ltac:(destruct F; cbn [partner_places]; lia)).
  apply Qabs_Qlt_condition. linear.
Qed.

Theorem fus_fusible F g : normal g -> g <> Zero -> forall z, z == fus F g -> fusible z.
Proof.
  revert g. refine (fuse_induction F _ _ _).
  - intros k z E. rewrite fus_finite, <- (half_twice (k - 1)) in E by lia.
    destruct (fusible_up_to_one (k - 1)) as [t T|x y t X Y V T] in E;
      [apply fusible_zero | apply (fusible_fuse x y)]; try easy; now rewrite E.
  - intros a k b N A Partner Source z E. rewrite fus_is_fuse in E by easy.
    exact (fusible_fuse _ _ z (Partner _ (Qeq_refl _)) (Source _ (Qeq_refl _)) (partner_valid F a k b N A) E).
Qed.

Theorem member_fusible F z : member F z -> fusible z.
Proof. intros (g & N & G & E)%member_range. now apply (fus_fusible F g). Qed.

Theorem fus_on_grid F g : normal g -> g <> Zero -> divides (half (d F g - 1)) (fus F g).
Proof.
  revert g. refine (fuse_induction F _ _ _).
  - intros k. rewrite d_finite, fus_finite, <- (half_twice (k - 1)) by lia.
    auto using divides_minus, divides_1, divides_refl.
  - intros a k b N A Partner Source. destruct (source_holds_gap F a k b N A) as [Low High].
    assert (Deep : (d F a + k - 1 < d F (source F a k +o b))%nat).
    { apply half_lt_inv. rewrite (half_twice (d F a + k - 1) (d F a + k)) by lia. lra. }
    rewrite fus_is_fuse, d_term by easy. rewrite (half_equal _ (S (d F (source F a k +o b) - 1))) by lia.
    apply divides_halve, divides_plus, divides_1. apply divides_plus; [|easy].
    revert Partner. apply divides_half_finer. unfold partner_rank. rewrite (proj1 (plus_finite F a _ (proj1 N))).
    destruct F; cbn [partner_places]; lia.
Qed.

Theorem member_gap_is_cell F x y : consecutive (member F) x y ->
  exists k i, y - x == half (S k) /\ x == inject_Z i * half k.
Proof.
  intros [Member%member_range Next%(next_ext _ _ _ _ (member_range F))].
  destruct (range_consecutive F x y (conj Member Next)) as (a & N & A & X & Y).
  destruct (fus_on_grid F a N A) as [i Grid]. exists (d F a - 1)%nat, i. pose proof (d_positive F a N A).
  rewrite (half_equal (S _) (d F a)) by lia. split; lra.
Qed.
