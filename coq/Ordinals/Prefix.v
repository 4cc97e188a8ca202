(** Cutting a normal form between two terms. *)
From Fusecert Require Export Sum.

(** The last term with its coefficient, and the terms before it. *)
Fixpoint last_exponent (a : ordinal) : ordinal :=
  match a with Zero => Zero | Term e _ Zero => e | Term _ _ b => last_exponent b end.
Fixpoint last_coefficient (a : ordinal) : positive :=
  match a with Zero => 1 | Term _ k Zero => k | Term _ _ b => last_coefficient b end.
Definition last_term (a : ordinal) : ordinal := Term (last_exponent a) (last_coefficient a) Zero.
Fixpoint front (a : ordinal) : ordinal :=
  match a with Zero | Term _ _ Zero => Zero | Term e k b => Term e k (front b) end.

(** An ordinal a > 0 is [drop_last a + w^(last_exponent a)]. *)
Fixpoint drop_last (a : ordinal) : ordinal :=
  match a with
  | Zero => Zero
  | Term e k Zero => if (k =? 1)%positive then Zero else Term e (Pos.pred k) Zero
  | Term e k b => Term e k (drop_last b)
  end.

Lemma normal_last_exponent a : normal a -> normal (last_exponent a).
Proof. induction a as [|e _ k [|] IH]; intros N; try apply IH; apply N. Qed.

Lemma normal_last_term a : normal a -> normal (last_term a).
Proof. intros. now apply normal_monomial, normal_last_exponent. Qed.

(** A term may be put before both parts of a cut. *)
Lemma cut_term e k p c : normal (Term e k (p +o c)) -> normal p ->
  normal (Term e k p) /\ Term e k p +o c = Term e k (p +o c) /\ c <o omega_to e.
Proof.
  intros (Ne & _ & L) Np. pose proof (at_most_sum_l p c). pose proof (at_most_sum_r p c).
  repeat split; try apply sum_higher; (easy || ord).
Qed.

Lemma front_spec a : normal a -> a <> Zero ->
  normal (front a) /\ a = front a +o last_term a /\ multiple (successor (last_exponent a)) (front a).
Proof.
  induction a as [|e _ k b IH]; [easy|]. intros N _. destruct (is_zero_spec b) as [->|B]; [easy|].
  destruct (IH (proj1 (proj2 N)) B) as (Np & E & Mp).
  replace (front (Term e k b)) with (Term e k (front b)) by now destruct b.
  replace (last_term (Term e k b)) with (last_term b) by now destruct b.
  replace (last_exponent (Term e k b)) with (last_exponent b) by now destruct b.
  rewrite E in N. destruct (cut_term _ _ _ _ N Np) as (N' & -> & L%less_omega_to).
  split; [easy|]. split; [congruence|]. split; [apply successor_at_most; [apply N | easy] | easy].
Qed.

Lemma front_fits a : normal a -> a <> Zero -> fits (front a) (last_term a).
Proof. intros N A. eapply multiple_weaken; [left; apply less_successor | now apply front_spec]. Qed.

Lemma drop_last_spec a : normal a -> a <> Zero ->
  normal (drop_last a) /\ a = drop_last a +o omega_to (last_exponent a) /\ multiple (last_exponent a) (drop_last a).
Proof.
  induction a as [|e _ k b IH]; [easy|]. intros N _. destruct (is_zero_spec b) as [->|B].
  - cbn [drop_last last_exponent]. destruct (Pos.eqb_spec k 1) as [->|K]; [easy|].
    unfold omega_to. rewrite sum_level. split; [easy|]. split; [f_equal; lia | simpl; auto with ord].
  - destruct (IH (proj1 (proj2 N)) B) as (Np & E & Mp).
    replace (drop_last (Term e k b)) with (Term e k (drop_last b)) by now destruct b.
    replace (last_exponent (Term e k b)) with (last_exponent b) by now destruct b.
    rewrite E in N. destruct (cut_term _ _ _ _ N Np) as (N' & -> & L%less_omega_to).
    split; [easy|]. split; [congruence|]. split; [ord | easy].
Qed.

Lemma normal_front a : normal a -> normal (front a).
Proof. destruct (is_zero_spec a) as [->|A]; [easy|]. intros. now apply front_spec. Qed.

Lemma normal_drop_last a : normal a -> normal (drop_last a).
Proof. destruct (is_zero_spec a) as [->|A]; [easy|]. intros. now apply drop_last_spec. Qed.
#[export] Hint Resolve normal_last_exponent normal_last_term normal_front normal_drop_last : ord.

Lemma split_last a : normal a -> a <> Zero ->
  exists p e, normal p /\ normal e /\ multiple e p /\ a = p +o omega_to e /\ e <o a.
Proof.
  intros N A. destruct (drop_last_spec a N A) as (Np & E & Mp). exists (drop_last a), (last_exponent a).
  repeat split; auto with ord.
  pose proof (less_own_power (last_exponent a)). pose proof (at_most_sum_r (drop_last a) (omega_to (last_exponent a))). ord.
Qed.

(** For b < a, the shortest prefix of a that is above b is common + w^e, where [prefix_above a b = (common, e)]. *)
Fixpoint prefix_above (a b : ordinal) : ordinal * ordinal :=
  match a, b with
  | Term e k a', Term f n b' =>
    if equalb e f then
      if (k =? n)%positive then let (common, g) := prefix_above a' b' in (Term e k common, g) else (Term f n Zero, e)
    else (Zero, e)
  | _, _ => (Zero, degree a)
  end.

Lemma prefix_above_spec a b common e : normal a -> normal b -> b <o a -> prefix_above a b = (common, e) ->
  normal common /\ normal e /\ multiple e common /\
  (exists r, normal r /\ b = common +o r /\ r <o omega_to e) /\
  (exists t, normal t /\ a = common +o omega_to e +o t /\ degree t <=o e).
Proof.
  assert (Peel : forall g k c, normal (Term g k c) -> exists t, normal t /\ Term g k c = omega_to g +o t /\ degree t <=o g).
  { intros g k c N. destruct (sum_exists (omega_to g) _ N) as (t & Nt & E); [apply omega_to_at_most; ord|].
    exists t. repeat split; try easy. apply (degree_at_most t (Term g k c)). rewrite E. apply at_most_sum_r. }
  revert b common; induction a as [|g _ k a IH]; intros b common Na Nb L; [now apply not_less_zero in L|].
  assert (Ng : normal g) by apply Na. destruct b as [|f n b]; cbn [prefix_above degree].
  { intros [= <- <-]. repeat split; [easy | now exists Zero | now apply Peel]. }
  destruct (equalb_spec g f) as [<-|G]; [destruct (Pos.eqb_spec k n) as [<-|K]|].
  - destruct (prefix_above a b) as [c h] eqn:E. intros [= <- ->]. apply less_tail in L.
    destruct (IH b c) as (Nc & Ne & Mc & (r & Nr & -> & Lr) & (t & Nt & -> & Lt)); try easy; [apply Na | apply Nb |].
    destruct (cut_term _ _ _ _ Nb Nc) as (N' & Eb & _). rewrite <- sum_assoc in Na.
    destruct (cut_term _ _ _ _ Na Nc) as (_ & Ea & La). rewrite !sum_assoc in Ea.
    pose proof (at_most_sum_l (omega_to e) t). assert (e <o g) by (apply omega_to_less; ord).
    split; [easy|]. repeat split; try easy; [ord | now exists r | now exists t].
  - intros [= <- <-]. assert (n < k)%positive by (apply less_term in L as [L|L]; [ord | lia]).
    repeat split; auto with ord.
    + exists b. rewrite sum_monomial; repeat split; apply Nb.
    + destruct (Peel g (k - n)%positive a Na) as (t & Nt & E & Lt). exists t.
      rewrite <- sum_assoc, <- E, sum_level. repeat split; try easy. f_equal; lia.
  - intros [= <- <-]. repeat split; [easy | | now apply Peel]. exists (Term f n b). split; [easy|]. split; [easy|].
    apply less_omega_to. apply less_term in L as [L|[L _]]; ord.
Qed.
