(** Canonical descents whose parameters are bounded. *)
From Fusecert Require Export Bachmann.
Local Open Scope positive_scope.

(** [reaches k a b]: steps with parameters at most k lead from a to b. *)
Inductive reaches (k : positive) : ordinal -> ordinal -> Prop :=
| reaches_refl a : reaches k a a
| reaches_step a p b : p <= k -> reaches k (canonical a p) b -> reaches k a b.

Lemma reaches_canonical k a p : p <= k -> reaches k a (canonical a p).
Proof. intros P. apply (reaches_step k a p _ P), reaches_refl. Qed.

Lemma reaches_trans k a b c : reaches k a b -> reaches k b c -> reaches k a c.
Proof. induction 1; eauto using reaches_step. Qed.

Lemma reaches_weaken j k a b : j <= k -> reaches j a b -> reaches k a b.
Proof. intros J. induction 1 as [|a p b P _ IH]; [constructor | apply (reaches_step k a p); [lia | easy]]. Qed.

Lemma reaches_at_most k a b : reaches k a b -> b <=o a.
Proof. induction 1 as [|a p]; [|pose proof (canonical_at_most a p)]; ord. Qed.

Lemma reaches_predecessor k a : normal a -> reaches k (successor a) a.
Proof. intros N. rewrite <- (canonical_successor a 1 N) at 2. apply reaches_canonical. lia. Qed.

(** If no step from above b and up to a passes b, then a reaches b. *)
Lemma reaches_barrier k a b : normal a -> b <=o a ->
  (forall c, normal c -> b <o c -> c <=o a -> b <=o canonical c k) -> reaches k a b.
Proof.
  intros N. induction N as [a N IH] using ordinal_induction. intros [L| ->] Barrier; [|constructor].
  pose proof (canonical_less a k (less_nonzero _ _ L)). apply (reaches_step k a k); [lia|].
  apply IH; auto with ord. intros. apply Barrier; (easy || ord).
Qed.

Lemma reaches_zero k a : normal a -> reaches k a Zero.
Proof. intros N. apply reaches_barrier; auto with ord. Qed.

Lemma reaches_between k a n c : normal a -> normal c -> canonical a n <=o c -> c <o a -> reaches k c (canonical a n).
Proof. intros Na Nc Low High. apply reaches_barrier; try easy. intros. apply bachmann; (easy || ord). Qed.

Lemma reaches_earlier k a n m : normal a -> n <= m -> reaches k (canonical a m) (canonical a n).
Proof.
  intros N L. destruct (is_zero_spec a) as [->|A]; [constructor|].
  apply reaches_between; auto using canonical_monotone, canonical_less with ord.
Qed.

(** The first step may as well have the largest parameter. *)
Lemma reaches_first k a b n : normal a -> reaches k a b -> b <o a -> k <= n -> reaches k (canonical a n) b.
Proof.
  intros N R L K. destruct R as [|a p b P R]; [ord|]. eapply reaches_trans; [|exact R]. apply reaches_earlier; [easy | lia].
Qed.

(** With the parameter 2 at hand, a descent to b can end with a successor step. *)
Lemma reaches_successor k a b : normal a -> reaches k a b -> b <o a -> reaches (k + 1) a (successor b).
Proof.
  intros N. induction N as [a N IH] using ordinal_induction. intros R L.
  destruct (ordinal_cases a N) as [->|[(c & Nc & ->)|Lim]]; [now apply not_less_zero in L | |].
  - apply (reaches_first _ _ _ k) in R; [|easy ..|lia]. rewrite canonical_successor in R by easy.
    destruct (reaches_at_most _ _ _ R) as [B| ->]; [|constructor].
    eapply reaches_trans; [now apply reaches_predecessor | auto using less_successor].
  - apply (reaches_step _ _ (k + 1)); [lia|]. apply IH; [auto with ord | apply canonical_less, Lim | |].
    + apply reaches_first; (easy || lia).
    + apply (reaches_first _ _ _ k), reaches_at_most in R; [|easy ..|lia].
      apply (at_most_less_trans _ _ _ R), canonical_rising; (easy || lia).
Qed.

Lemma reaches_sum k p a b : normal p -> fits p a -> reaches k a b -> reaches k (p +o a) (p +o b).
Proof.
  intros N F R. induction R as [|a n b P _ IH]; [constructor|]. destruct (is_zero_spec a) as [->|A]; [now apply IH|].
  apply (reaches_step k _ n _ P). rewrite canonical_sum by easy. apply IH, (fits_at_most _ _ _ F), canonical_at_most.
Qed.

Lemma reaches_prefix k p a : normal p -> normal a -> fits p a -> reaches k (p +o a) p.
Proof. intros Np Na F. rewrite <- (sum_zero_r p) at 2. now apply reaches_sum, reaches_zero. Qed.

Lemma reaches_monomial k e j n b : normal (Term e n b) -> j <= n -> reaches k (Term e n b) (Term e j Zero).
Proof.
  intros N J. apply reaches_barrier; [easy | now apply monomial_at_most|]. intros [|f m c] _ Low High; [easy|].
  apply degree_at_most in High. assert (G := degree_at_most _ _ (less_at_most _ _ Low)). cbn [degree] in *.
  assert (f = e) as -> by ord. now apply monomial_stays.
Qed.

Lemma reaches_power k a b : normal a -> reaches k a b -> reaches k (omega_to a) (omega_to b).
Proof.
  intros N R. induction R as [|a n b P _ IH]; [constructor|]. destruct (is_zero_spec a) as [->|A]; [now apply IH|].
  apply (reaches_step k _ n _ P). rewrite canonical_power by easy.
  eapply reaches_trans; [apply (reaches_monomial _ _ 1); [auto with ord | lia] | auto with ord].
Qed.

Lemma reaches_tau k n a : normal a -> tau n <=o a -> reaches k a (tau n).
Proof.
  revert a; induction n as [|n IH]; intros [|e j b] N L; try now destruct L.
  - eapply reaches_trans; [apply (reaches_monomial _ _ 1); [easy | lia]|].
    apply (reaches_power k e Zero), reaches_zero; apply N.
  - eapply reaches_trans; [apply (reaches_monomial _ _ 1); [easy | lia]|].
    apply (reaches_power k e), IH; try apply N. apply (degree_at_most _ _ L).
Qed.

Lemma descends_iff a b k p : counts k p -> descends a b k <-> reaches p a b.
Proof.
  unfold counts. intros K.
  assert (Le : forall q, (inject_Z (Z.pos q) <= k)%Q <-> q <= p) by (intros q; rewrite K, <- Zle_Qle; lia).
  split.
  - intros (ps & n & D & B). induction D as [|a b ps n _ _ IH|a b q ps n _ _ IH]; [constructor | |].
    + apply (reaches_step p a 1); [lia | auto].
    + apply (reaches_step p a q); [apply Le, B; now left | auto with datatypes].
  - induction 1 as [a|a q b Q _ (ps & n & D & B)]; [exists nil, O; split; [constructor | easy]|].
    destruct (is_zero_spec a) as [->|A]; [now exists ps, n|]. destruct (is_successor a) eqn:E.
    + exists ps, (S n). split; [|easy]. apply descent_successor; [easy | now rewrite (canonical_predecessor a 1 q)].
    + exists (q :: ps), (S n). split; [now apply descent_limit|]. intros r [<-|R]; [now apply Le | auto].
Qed.
