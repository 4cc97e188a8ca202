(** The power of ordinals in closed form. *)
From Fusecert Require Export Product.

Fixpoint finite_power (a : ordinal) (n : positive) : ordinal :=
  match n with
  | xH => a
  | xO n => let root := finite_power a n in root *o root
  | xI n => let root := finite_power a n in root *o root *o a
  end.

(** For a > 1 and f > 0, a^(w^f) is w^w^(level a f). *)
Definition level (a f : ordinal) : ordinal :=
  if is_zero (degree a) then left_sub (finite 1) f else degree (degree a) +o f.

Fixpoint power_above_one (a b : ordinal) : ordinal :=
  match b with
  | Zero => finite 1
  | Term f n b' => if is_zero f then finite_power a n else omega_to (Term (level a f) n Zero) *o power_above_one a b'
  end.

Definition power (a b : ordinal) : ordinal :=
  if lessb (finite 1) a then power_above_one a b else if is_zero b then finite 1 else a.

Lemma finite_power_iter a n : finite_power a n = Pos.iter_op product n a.
Proof.
  assert (Succ := Pos.iter_op_succ _ product product_assoc).
  assert (Add : forall m j, Pos.iter_op product (m + j) a = Pos.iter_op product m a *o Pos.iter_op product j a).
  { intros m j. induction m as [|m IH] using Pos.peano_ind; [now rewrite Pos.add_1_l, Succ|].
    now rewrite Pos.add_succ_l, !Succ, IH, product_assoc. }
  induction n as [n IH|n IH|]; cbn [finite_power]; [| |easy]; rewrite IH.
  - replace (n~1)%positive with (n + n + 1)%positive by lia. now rewrite !Add.
  - now rewrite <- Pos.add_diag, Add.
Qed.

Lemma finite_power_succ a n : finite_power a (Pos.succ n) = a *o finite_power a n.
Proof. rewrite !finite_power_iter. apply Pos.iter_op_succ, product_assoc. Qed.

Lemma finite_power_add a m n : finite_power a (m + n) = finite_power a m *o finite_power a n.
Proof.
  induction m as [|m IH] using Pos.peano_ind; [now rewrite Pos.add_1_l, finite_power_succ|].
  now rewrite Pos.add_succ_l, !finite_power_succ, IH, product_assoc.
Qed.

Lemma normal_level a f : normal a -> normal f -> normal (level a f).
Proof. unfold level. destruct is_zero; auto with ord. Qed.

Lemma normal_power_above_one a b : normal a -> normal b -> normal (power_above_one a b).
Proof.
  intros Na. induction b as [|f _ n b IH]; [easy|]. intros (Nf & Nb & _). cbn [power_above_one].
  destruct is_zero; [induction n; simpl|]; auto using normal_level with ord.
Qed.

Lemma power_infinite a f n b : f <> Zero ->
  power_above_one a (Term f n b) = omega_to (Term (level a f) n Zero) *o power_above_one a b.
Proof. now destruct f. Qed.

Lemma power_sum a p c : normal a -> normal p -> normal c -> fits p c ->
  power_above_one a (p +o c) = power_above_one a p *o power_above_one a c.
Proof.
  intros Na Np Nc F. induction p as [|f _ n p IH]; [symmetry; now apply product_one_l, normal_power_above_one|].
  destruct c as [|g m c]; [symmetry; apply product_one_r|]. destruct Np as (_ & Np & Lp), F as [L F]. cbn [degree] in *.
  destruct L as [L| ->]; add_terms.
  - apply less_nonzero in L. now rewrite !(power_infinite a f), IH, product_assoc.
  - rewrite (multiple_below f p F Lp). cbn [power_above_one]. destruct is_zero; [apply finite_power_add|].
    now rewrite product_one_r, product_assoc, product_powers, sum_level.
Qed.

Lemma level_successor a f : normal f -> f <> Zero -> level a (successor f) = successor (level a f).
Proof.
  intros N F. unfold level. destruct is_zero; [|apply sum_successor].
  destruct (sum_exists (finite 1) f N (successor_at_most Zero f N (zero_less f F))) as (g & Ng & ->).
  rewrite <- sum_successor, !left_sub_sum; auto with ord.
Qed.

Lemma level_continuous a f : normal a -> normal f -> is_limit f -> supremum (fun n => level a (canonical f n)) (level a f).
Proof.
  intros Na Nf L. pose proof (supremum_canonical f Nf L). unfold level.
  destruct is_zero; [|apply supremum_sum; auto with ord].
  apply supremum_left_sub; try easy. intros n. split; [auto with ord|].
  apply (successor_at_most Zero); auto using zero_less, canonical_nonzero with ord.
Qed.

Lemma finite_powers_tend a : normal a -> finite 1 <o a ->
  supremum (finite_power a) (omega_to (omega_to (level a (finite 1)))).
Proof.
  intros N L. destruct a as [|[|g j e] k a]; [easy| |].
  - rewrite (finite_tail k a N) in *. apply less_term in L as [L|[_ [K|[_ L]]]]; try easy.
    apply (supremum_coefficients Zero); [easy|].
    induction n as [|n (m & b & E & M)] using Pos.peano_ind; [exists k, Zero; split; [easy | lia]|].
    exists (k * m)%positive, Zero. rewrite finite_power_succ, E. split; [easy | nia].
  - set (x := Term g j e) in *. change (level _ _) with (successor g).
    assert (Lead : forall n, exists m b, finite_power (Term x k a) n = Term (Term g (n * j) e) m b).
    { induction n as [|n (m & b & E)] using Pos.peano_ind; [now exists k, a|].
      rewrite finite_power_succ, E, product_infinite, Pos.mul_succ_l by easy. unfold x. rewrite sum_level. eauto. }
    assert (S : supremum (fun n => Term g (n * j) e) (omega_to (successor g))).
    { apply supremum_coefficients; [apply N|]. intros n. do 2 eexists. split; [reflexivity | nia]. }
    destruct S as (Ns & _ & Least). split; [easy|]. split.
    + intros n. destruct (Lead n) as (m & b & ->).
      enough (Term (Term g (n * j) e) m b <o omega_to (omega_to (successor g))) by ord.
      apply less_omega_to, less_omega_to, less_successor.
    + intros [|f i c] Nb B; [now exists 1%positive|]. apply less_omega_to, Least in B as [n B]; [|apply Nb].
      exists n. destruct (Lead n) as (m & b & ->). now apply less_exponent.
Qed.

Lemma power_monomial a f n : f <> Zero -> power_above_one a (Term f n Zero) = omega_to (Term (level a f) n Zero).
Proof. intros F. rewrite power_infinite by easy. apply product_one_r. Qed.

Lemma power_above_one_continuous a b : normal a -> finite 1 <o a -> normal b -> is_limit b ->
  supremum (fun n => power_above_one a (canonical b n)) (power_above_one a b).
Proof.
  intros Na A. revert b. apply limit_induction.
  - intros f Nf. unfold omega_to at 2. rewrite power_monomial by apply successor_nonzero.
    destruct (is_zero_spec f) as [->|F]; [now apply finite_powers_tend|]. rewrite level_successor by easy.
    apply supremum_ext with (fun n => omega_to (Term (level a f) n Zero)).
    + apply supremum_omega_to, supremum_coefficients; [now apply normal_level | intros n; now exists n, Zero].
    + intros n. now rewrite canonical_power_successor, power_monomial.
  - intros f Nf L _. unfold omega_to at 2. rewrite power_monomial by apply L.
    eapply supremum_ext; [now apply supremum_omega_to, supremum_omega_to, level_continuous|].
    intros n. rewrite canonical_power_limit by easy. now apply power_monomial, canonical_nonzero.
  - intros p f Np Nf _ Mp IH. rewrite power_sum by easy.
    eapply supremum_ext; [apply supremum_product; [| |exact IH]; cbn beta; auto using normal_power_above_one with ord|].
    intros n. rewrite canonical_prefix by easy. apply power_sum; auto with ord.
    apply (fits_at_most p (omega_to f)); [easy | apply canonical_at_most].
Qed.

Lemma normal_power a b : normal a -> normal b -> normal (power a b).
Proof. unfold power. destruct lessb; [apply normal_power_above_one | now destruct is_zero]. Qed.

Lemma power_zero_eq a : power a Zero = finite 1.
Proof. unfold power. now destruct lessb. Qed.

Lemma power_successor_eq a b : normal a -> normal b -> power a (successor b) = power a b *o a.
Proof.
  intros Na Nb. unfold power. destruct (lessb_spec (finite 1) a) as [L|L]; [now apply power_sum, fits_finite|].
  destruct (is_zero_spec (successor b)) as [E%successor_nonzero|_]; [easy|].
  assert (a <=o finite 1) as [->%less_one| ->] by ord; now destruct is_zero.
Qed.

Lemma power_continuous a b : normal a -> normal b -> is_limit b -> supremum (fun n => power a (canonical b n)) (power a b).
Proof.
  intros Na Nb L. unfold power. destruct (lessb_spec (finite 1) a); [now apply power_above_one_continuous|].
  destruct (is_zero_spec b); [now destruct L|]. apply (supremum_ext _ _ _ (supremum_constant a Na)).
  intros m. now destruct (is_zero_spec (canonical b m)) as [E%canonical_nonzero|].
Qed.

Theorem power_is_iff a b c : normal a -> normal b -> power_is a b c <-> c = power a b.
Proof.
  intros Na Nb. split.
  - induction 1 as [|b c c' S _ IH P|b f c L _ IH S]; [now rewrite power_zero_eq | |].
    + rewrite IH, product_is_iff, <- power_successor_eq, successor_predecessor in P; auto using normal_power with ord.
    + eapply supremum_unique; [|exact S | now apply power_continuous]. cbn beta. auto with ord.
  - intros ->. induction Nb as [|b Nb IH|b Nb L IH] using canonical_induction.
    + rewrite power_zero_eq. constructor.
    + apply power_successor with (power a b); [apply is_successor_successor | now rewrite canonical_successor |].
      apply product_is_iff; auto using normal_power, power_successor_eq.
    + now apply (power_limit a b _ _ L IH), power_continuous.
Qed.
