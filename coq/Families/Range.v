(** The values of fus at the positive ordinals are the set that the paper constructs. *)
From Fusecert Require Export Invariant.
From Fusecert Require Import Successor.

Local Coercion Pos.to_nat : positive >-> nat.

Definition range (F : family) (z : Q) : Prop := exists g, normal g /\ g <> Zero /\ z == fus F g.

#[export] Instance range_proper F : Proper (Qeq ==> iff) (range F).
Proof. intros x y E. unfold range. now setoid_rewrite E. Qed.

Lemma range_fus F g : normal g -> g <> Zero -> range F (fus F g).
Proof. now exists g. Qed.

Lemma fus_nonneg F g : normal g -> g <> Zero -> 0 <= fus F g.
Proof.
  intros N G. apply (Qle_trans _ (fus F (finite 1))); [now rewrite fus_finite|].
  destruct g; [easy|]. apply fus_monotone, omega_to_at_most; auto with ord.
Qed.

(** * Every number lies in a gap *)

Lemma fus_unbounded F r : exists g, normal g /\ r < fus F g.
Proof.
  destruct (Qarchimedean r) as [n L]. exists (tau n). split; [auto with ord|].
  rewrite <- (positive_nat_Z n : Z.of_nat n = _) in L. apply (Qlt_le_trans _ _ _ L). clear L.
  induction (Pos.to_nat n) as [|i IH]; cbn [tau]; [now apply fus_nonneg|].
  rewrite fus_power by auto with ord. change (inject_Z (Z.of_nat (S i)) <= fus F (tau i) + 1).
  rewrite Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus. now apply Qplus_le_l.
Qed.

Lemma fus_continuous F g r : normal g -> is_limit g -> r < fus F g -> exists p, r < fus F (canonical g p).
Proof.
  intros N L Below. destruct (half_small (fus F g - r)) as [n Small]; [lra|]. exists (chi F g + Pos.of_succ_nat n)%positive.
  assert (half (d F g + S n) <= half n) by (apply half_antitone; lia).
  rewrite <- (fus_canonical F g (chi F g + Pos.of_succ_nat n) (d F g + S n)) in * by (easy || lia). lra.
Qed.

Theorem rank_exists F r : -1 <= r -> exists g, normal g /\ fus F g <= r < fus F (successor g).
Proof.
  intros Low. destruct (fus_unbounded F r) as (h & N & Above). revert Above.
  induction N as [|h N IH|h N L IH] using canonical_induction; intros Above.
  - rewrite fus_zero in Above. lra.
  - destruct (Qlt_le_dec r (fus F h)); eauto.
  - destruct (fus_continuous F h r N L Above) as [p]. eauto.
Qed.

Lemma range_next F g r : normal g -> fus F g <= r < fus F (successor g) -> next (range F) r (fus F (successor g)).
Proof.
  intros N [Low High]. split; [auto using range_fus, successor_nonzero with ord|]. split; [easy|].
  intros t (h & Nh & _ & ->) Above. apply fus_monotone, successor_at_most, (fus_less_inv F); auto with ord. lra.
Qed.

Lemma range_next_member F g : normal g -> next (range F) (fus F g) (fus F (successor g)).
Proof. intros N. apply range_next; [easy|]. split; [lra | auto using fus_increasing, less_successor with ord]. Qed.

Lemma range_consecutive F x y : consecutive (range F) x y ->
  exists a, normal a /\ a <> Zero /\ x == fus F a /\ y == fus F a + half (d F a).
Proof.
  intros [(a & N & A & E) Next]. exists a. rewrite E in Next.
  now rewrite (next_unique _ _ _ _ Next (range_next_member F a N)), fus_successor.
Qed.

(** * Copies *)

Lemma plus_finite F a (k : positive) : normal a ->
  d F (a +o finite k) = (d F a + k)%nat /\ fus F (a +o finite k) == fus F a + 2 * half (d F a) - 2 * half (d F a + k).
Proof.
  intros N. induction k as [|k [Depth Value]] using Pos.peano_ind.
  - fold (successor a). rewrite d_successor, fus_successor, (half_twice (d F a) (d F a + 1%positive)) by (easy || lia).
    split; [lia | lra].
  - rewrite <- Pos.add_1_r, <- successor_finite, sum_successor, d_successor, fus_successor, Depth, Value by auto with ord.
    rewrite (half_twice (d F a + k) (d F a + (k + 1)%positive)) by lia. split; [lia | lra].
Qed.

(** The kth copy above fus(a) is made by fusing with the member that comes this many places after fus(a). *)
Definition partner_places (F : family) (k : positive) : positive := match F with Tame => 1 | Meek => k end.
Definition partner_rank (F : family) (a : ordinal) (k : positive) : ordinal := a +o finite (partner_places F k).

Lemma partner_by_rank F a (k : positive) x y : normal a -> x == fus F a -> y == fus F a + half (d F a) ->
  partner F x y k == fus F (partner_rank F a k).
Proof.
  intros N X Y. unfold partner_rank. rewrite (proj2 (plus_finite F a _ N)), half_add.
  destruct F; cbn [partner partner_places]; rewrite ?X, Y; [change (half 1%positive) with (1 # 2)|]; ring.
Qed.

Lemma ell_by_rank F a (k : positive) x y : normal a -> x == fus F a -> y == fus F a + half (d F a) ->
  ell x y k == fus F (Term a k Zero).
Proof. intros N X Y. unfold ell. rewrite fus_monomial, half_add, X, Y by easy. ring. Qed.

Lemma source_start F a (k : positive) : normal a -> a <> Zero ->
  fus F (source F a k) == 2 * fus F (Term a k Zero) - 1 - fus F (partner_rank F a k).
Proof.
  intros N A. pose proof (source_width F a k N A) as Width. unfold partner_rank.
  rewrite (proj2 (plus_finite F a _ N)), (fus_monomial F a k) by easy.
  assert (Back : looks_back F k -> partner_places F k = k) by (intros [-> | ->]; [|destruct F]; easy).
  destruct (source_cases F a k N A) as [(j & -> & -> & E)|[(e & B & Ne & -> & E)|(B & L & E)]]; rewrite E in *.
  - rewrite fus_monomial, (half_twice (d Tame a + j) (d Tame a + (j + 1)%positive)) by (easy || lia). cbn [partner_places].
    rewrite (half_twice (d Tame a) (d Tame a + 1%positive)) by lia. lra.
  - rewrite absorbed_in_power, fus_power in Width by auto using less_successor. rewrite Back by easy. lra.
  - unfold omega_to at 1 in Width. rewrite absorbed_in_power, fus_power in Width by auto using canonical_less.
    rewrite Back by easy. lra.
Qed.

Theorem fus_is_fuse F a k b : normal (Term a k b) -> a <> Zero ->
  fus F (Term a k b) == fuse (fus F (partner_rank F a k)) (fus F (source F a k +o b)).
Proof. intros N A. rewrite fus_term, source_start by (easy || apply N). unfold fuse. linear. Qed.

Lemma rank_between F x a g : normal x -> normal a -> normal g -> fus F x <= fus F g < fus F (x +o omega_to a) ->
  exists b, normal b /\ b <o omega_to a /\ g = x +o b.
Proof.
  intros Nx Na Ng [Low%fus_at_most_inv High%fus_less_inv]; auto with ord.
  destruct (sum_exists x g Ng Low) as (b & Nb & ->). rewrite sum_less_iff in High. eauto.
Qed.

Lemma range_copy F a k z : normal a -> a <> Zero -> fus F (Term a k Zero) <= z < fus F (Term a (k + 1) Zero) ->
  (range F z <-> exists t, range F t /\ z == fuse (fus F (partner_rank F a k)) t).
Proof.
  intros N A Within. split.
  - intros (g & Ng & _ & E). rewrite E in Within.
    destruct (rank_between F (Term a k Zero) a g) as (b & Nb & L & ->); try easy.
    { unfold omega_to. now rewrite sum_level. }
    rewrite sum_monomial, fus_is_fuse in E by easy. exists (fus F (source F a k +o b)). split; [|easy].
    apply range_fus; [auto with ord|]. intros [Source _]%sum_is_zero.
    destruct (source_is_monomial F a k N A) as (s & n & Monomial). congruence.
  - intros (t & (g & Ng & _ & T) & E). unfold fuse in E.
    destruct (rank_between F (source F a k) a g) as (b & Nb & L & ->); auto with ord.
    { pose proof (source_width F a k N A). pose proof (source_start F a k N A). pose proof (fus_monomial F a k N).
      rewrite (fus_monomial F a (k + 1)) in Within by easy.
      pose proof (half_twice (d F a + k) (d F a + (k + 1)%positive) ltac:(lia)). linear. }
    exists (Term a k b). repeat split; try easy. rewrite fus_is_fuse by easy. unfold fuse. linear.
Qed.

Lemma range_below_one F z : z < 1 -> (range F z <-> exists n, z == 1 - half n).
Proof.
  intros Below. split.
  - intros ([|a k b] & N & G & E); [easy|]. assert (Finite : Term a k b <o omega_to (finite 1)).
    { apply (fus_less_inv F); auto with ord. rewrite fus_power, fus_finite, <- E by easy.
      change (half _) with (1 # 2). lra. }
    rewrite less_omega_to in Finite. apply less_one in Finite as ->. rewrite (finite_tail k b N) in E. fold (finite k) in E.
    exists (k - 1)%nat. rewrite E, fus_finite, (half_twice (k - 1) k) by lia. easy.
  - intros [n E]. exists (finite (Pos.of_succ_nat n)). repeat split; try easy.
    rewrite E, fus_finite, SuccNat2Pos.id_succ. linear.
Qed.

Lemma range_well_ordered F : well_founded (fun x y => range F x /\ x < y).
Proof.
  assert (Members : forall g, normal g -> forall x, x == fus F g -> Acc (fun x y => range F x /\ x < y) x).
  { intros g N. induction N as [g N IH] using ordinal_induction. intros x X. constructor. intros t [(h & Nh & _ & T) L].
    apply (IH h); try easy. apply (fus_less_inv F); (easy || lra). }
  intros y. constructor. intros x [(g & N & _ & X) _]. now apply (Members g).
Qed.

Theorem range_constructed F : constructed F (range F).
Proof.
  split.
  - now intros x y ->.
  - apply range_well_ordered.
  - intros r R. destruct (rank_exists F r) as (g & N & Within); [lra|]. exists (fus F g), (fus F (successor g)).
    split; [|easy]. split; [|now apply range_next_member]. apply range_fus; [easy|]. intros ->.
    rewrite fus_successor, fus_zero, d_zero in Within by easy. linear.
  - apply range_below_one.
  - intros x y n z (a & N & A & X & Y)%range_consecutive Positive Within.
    assert (exists k : positive, n = k) as [k ->] by (exists (Pos.of_nat n); lia).
    unfold in_interval in Within. replace (S k) with (Pos.to_nat (k + 1)) in Within by lia.
    rewrite !(ell_by_rank F a) in Within by easy. unfold fuse. setoid_rewrite (partner_by_rank F a k x y N X Y).
    now apply range_copy.
Qed.
