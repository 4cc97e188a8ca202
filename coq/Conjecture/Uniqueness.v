(** What follows from [constructed] alone, for both families. Above all, at most one set is constructed. *)
From Fusecert Require Export Routine Successor.
Set Default Proof Using "All".

(** The intervals I_n, for n >= 1, fill [x + 1, y + 1). *)
Lemma interval_exists x y z : x + 1 <= z < y + 1 -> exists n, in_interval x y (S n) z.
Proof.
  intros Hz. destruct (half_bracket ((y + 1 - z) / (y - x))) as [n Hn].
  { split; [apply Qlt_shift_div_l | apply Qle_shift_div_r]; lra. }
  exists n. assert (E : y + 1 - z == (y + 1 - z) / (y - x) * (y - x)) by (field; lra).
  revert Hn E. generalize ((y + 1 - z) / (y - x)). unfold in_interval, ell. cbn [half]. intros. split; nra.
Qed.

Lemma partner_beyond f x y n : x < y -> y <= partner f x y (S n).
Proof. intros L. destruct f; cbn [partner half]; [lra|]. pose proof (half_le_1 n). nra. Qed.

Section Constructed.
Context {f : family} {A : Q -> Prop} (C : constructed f A).

Lemma constructed_proper : Proper (Qeq ==> iff) A.
Proof. intros x y E. split; now apply (respects_equality f A C). Qed.

Lemma constructed_nonneg z : A z -> 0 <= z.
Proof.
  intros Az. destruct (Qlt_le_dec z 1) as [L|]; [|lra].
  apply (below_one f A C z L) in Az as [n E]. pose proof (half_le_1 n). lra.
Qed.

(** [approached b]: members come arbitrarily close to b from below. *)
Definition approached (b : Q) : Prop := forall r, r < b -> exists t, A t /\ r < t < b.

(** Each I_n is a copy of a cell that ends at x + 1, or of I_(n-1). *)
Lemma interval_inhabited x y n : consecutive A x y -> approached (x + 1) -> exists z, A z /\ in_interval x y (S n) z.
Proof.
  intros G Limit. pose proof G as (_ & _ & Lxy & _).
  assert (Copy : forall n t, A t -> in_interval x y (S n) (fuse (partner f x y (S n)) t) ->
                             exists z, A z /\ in_interval x y (S n) z).
  { intros j t At Hz. eexists. split; [|exact Hz]. apply (above_gap f A C x y (S j) _ G); [lia | exact Hz | now exists t]. }
  destruct f.
  - induction n as [|n (t & At & Ht)]; [destruct (Limit (x + 1 - (y - x))) as (t & At & Ht); [lra|]|];
      apply (Copy _ t At); unfold in_interval, ell, fuse, partner in *; linear.
  - destruct (Limit (x + 1 - half n * (y - x))) as (t & At & Ht); [pose proof (half_pos n); nra|].
    apply (Copy _ t At). unfold in_interval, ell, fuse, partner. linear.
Qed.

(** One unit above a member lies a limit. *)
Lemma shift_approached x : A x -> approached (x + 1).
Proof.
  induction x as [x IH] using (well_founded_ind (well_ordered f A C)). intros Ax r Lr.
  pose proof (constructed_nonneg x Ax). destruct (Qlt_le_dec r 1) as [L|L].
  { destruct (half_small (1 - r)) as [k Hk]; [lra|]. pose proof (half_pos k).
    exists (1 - half k). split; [apply (below_one f A C); [|exists k]|]; lra. }
  destruct (closed_and_unbounded f A C (r - 1)) as (u & v & G & Hr); [lra|]. pose proof G as (Au & _ & _ & Least).
  assert (v <= x) by (apply Least; [assumption | lra]).
  destruct (interval_exists u v r) as [n [_ Hn]]; [lra|].
  destruct (interval_inhabited u v (S n) G) as (z & Az & Hz); [apply IH; [split; [|lra]|]; assumption|].
  exists z. split; [assumption|]. unfold in_interval, ell in *.
  assert (0 < half n * (v - u)) by (pose proof (half_pos n); nra). linear.
Qed.

Lemma gap_below_one x y : consecutive A x y -> y < x + 1.
Proof.
  intros (Ax & _ & _ & Least). destruct (shift_approached x Ax x) as (t & At & Ht); [lra|].
  specialize (Least t At). lra.
Qed.

End Constructed.

(** Whether z is a member depends only on the members below it. *)
Lemma constructed_step f A B z : constructed f A -> constructed f B -> (forall t, t < z -> (A t <-> B t)) -> A z -> B z.
Proof.
  intros CA CB Below Az. destruct (Qlt_le_dec z 1) as [L|L].
  { now apply (below_one f B CB z L), (below_one f A CA z L). }
  destruct (closed_and_unbounded f A CA (z - 1)) as (x & y & G & Hz); [lra|].
  pose proof (gap_below_one CA x y G). pose proof G as (Ax & Ay & Lxy & Least).
  assert (G' : consecutive B x y).
  { repeat split; [apply Below; [lra | assumption].. | assumption |]. intros t Bt Lt.
    destruct (Qlt_le_dec t z); [apply Least; [apply Below|]; assumption | lra]. }
  destruct (interval_exists x y z) as [n Hn]; [lra|].
  apply (above_gap f A CA x y (S n) z G) in Az as (t & At & E); [|lia | assumption].
  apply (above_gap f B CB x y (S n) z G'); [lia | assumption |]. exists t. split; [|assumption].
  apply Below; [|assumption]. pose proof (partner_beyond f x y n Lxy). unfold fuse in E. linear.
Qed.

Lemma constructed_within f A B : constructed f A -> constructed f B -> forall z, A z -> B z.
Proof.
  intros CA CB z. induction z as [z IHA] using (well_founded_ind (well_ordered f A CA)).
  apply (constructed_step f A B z CA CB). intros t. split; [auto|].
  induction t as [t IHB] using (well_founded_ind (well_ordered f B CB)).
  apply (constructed_step f B A t CB CA). intros u Lu. assert (u < z) by lra. split; auto.
Qed.

Theorem constructed_unique f A B : constructed f A -> constructed f B -> forall z, A z <-> B z.
Proof. split; now apply (constructed_within f). Qed.

Corollary member_iff f A : constructed f A -> forall z, member f z <-> A z.
Proof. intros CA z. split; [intros (B & CB & Bz); now apply (constructed_within f B) | now exists A]. Qed.

Lemma constructed_ext f (A B : Q -> Prop) : (forall z, A z <-> B z) -> constructed f A -> constructed f B.
Proof.
  intros E [Equal Order Cover Low Above].
  assert (G : forall x y, consecutive A x y <-> consecutive B x y).
  { intros x y. unfold consecutive. now rewrite (next_ext A B x y E), E. }
  constructor.
  - intros x y. rewrite <- !E. apply Equal.
  - intros z. induction (Order z) as [z _ IH]. constructor. intros t. rewrite <- E. apply IH.
  - intros r (x & y & Hxy%G & Hr)%Cover. now exists x, y.
  - intros z. rewrite <- E. apply Low.
  - intros x y n z. rewrite <- G. setoid_rewrite <- E. apply Above.
Qed.
