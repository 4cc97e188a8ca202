(** The tame d outgrows the Hardy functions (section 4.2 of the paper).

    The main theorem is d(w^w^w^g) >= H_e(d(w^g)), where w^e is the last term of g. It gives the paper's bounds,
    and d(tau_n) >= F_eps0(n - 5) where the paper has n - 7. *)
From Fusecert Require Export HardyGrowth DepthDescent.
Local Open Scope nat_scope.
Local Coercion Pos.to_nat : positive >-> nat.

Local Notation D a := (d Tame (omega_to a)).

Lemma tame_power_zero : D Zero = 1.
Proof. exact (d_finite Tame 1). Qed.

Lemma tame_next_copy a k b : normal (Term a k b) -> d Tame (Term a (k + 1) b) = S (d Tame (Term a k b)).
Proof.
  intros N. destruct (is_zero_spec a) as [->|A].
  - rewrite (finite_tail k b N). fold (finite k) (finite (k + 1)). rewrite !d_finite. lia.
  - now rewrite d_term, source_tame, sum_monomial by (easy || apply N).
Qed.

Lemma tame_power_successor a : normal a -> D (successor a) = 2 + D a.
Proof.
  intros N. unfold omega_to.
  rewrite d_monomial, source_successor, tame_next_copy; auto using successor_nonzero with ord. now right.
Qed.

Lemma tame_power_limit a : normal a -> is_limit a -> D a = S (D (canonical a (chi Tame a))).
Proof.
  intros N L. unfold omega_to at 1. rewrite d_monomial, source_limit, Pos.add_sub; try easy; [now right | apply L].
Qed.

Lemma tame_power_positive a : normal a -> 1 <= D a.
Proof. intros N. now apply d_positive. Qed.

Lemma tame_power_above a : normal a -> d Tame a < D a.
Proof. intros N. destruct (d_growth Tame a 1 N) as [G _]. unfold omega_to. lia. Qed.

Lemma tame_power_later a m n : normal a -> is_limit a -> (m < n)%positive -> D (canonical a m) < D (canonical a n).
Proof.
  intros N L H. apply d_power_reaches; auto using canonical_rising with ord. apply reaches_earlier; (easy || lia).
Qed.

Lemma tame_power_canonical a (n : positive) : normal a -> is_limit a -> n < D (canonical a n).
Proof.
  intros N L. induction n as [|n IH] using Pos.peano_ind.
  - change (1 < D (canonical a 1)). rewrite <- tame_power_zero at 1.
    apply d_power_reaches; auto using reaches_zero, zero_less, canonical_nonzero with ord.
  - pose proof (tame_power_later a n (Pos.succ n) N L). lia.
Qed.

Lemma tame_chi_power a : normal a -> a <> Zero ->
  chi Tame (omega_to a) + d Tame a = D a + if is_successor a then 2 else chi Tame a.
Proof.
  intros N A. generalize (chi_monomial Tame a 1 N A). unfold chi_table, rise, omega_to.
  change (1 =? 1)%positive with true. cbv iota. destruct is_successor; lia.
Qed.

Lemma tame_power_doubles a : normal a -> 2 * D a <= D (omega_to a).
Proof.
  intros N. induction N as [|a N IH|a N L IH] using canonical_induction.
  - change (omega_to Zero) with (successor Zero) at 2. rewrite tame_power_successor, tame_power_zero by easy. lia.
  - assert (Ns := normal_successor a N). assert (A := successor_nonzero a).
    assert (L : is_limit (omega_to (successor a))) by now apply is_limit_monomial.
    pose proof (tame_chi_power _ Ns A) as Chi. rewrite is_successor_successor in Chi.
    pose proof (proj2 (d_growth Tame _ 1 Ns) A) as G. fold (omega_to (successor a)) in G.
    assert (Later := fun m n => tame_power_later _ m n (normal_omega_to _ Ns) L).
    pose proof (Later 1 2 eq_refl)%positive as First. pose proof (Later 2 3 eq_refl)%positive.
    specialize (Later 3%positive (chi Tame (omega_to (successor a)))).
    rewrite (canonical_power_successor a 1) in First by easy. fold (omega_to a) in First.
    rewrite (tame_power_limit (omega_to (successor a))) by easy. pose proof (tame_power_successor a N). lia.
  - assert (L' : is_limit (omega_to a)) by apply is_limit_monomial, L.
    pose proof (tame_chi_power a N (proj1 L)) as Chi. rewrite (proj2 L) in Chi. pose proof (tame_power_above a N).
    pose proof (tame_power_later (omega_to a) (chi Tame a) (chi Tame (omega_to a)) (normal_omega_to a N) L') as Later.
    rewrite (canonical_power_limit a (chi Tame a)) in Later by easy. specialize (IH (chi Tame a)).
    pose proof (tame_power_limit a N L). rewrite (tame_power_limit (omega_to a)) by easy. lia.
Qed.

Lemma tame_chi_large g : normal g -> g <> Zero -> D g <= chi Tame (omega_to (omega_to g)).
Proof.
  intros N G. pose proof (tame_chi_power (omega_to g) (normal_omega_to g N) ltac:(easy)).
  pose proof (tame_power_doubles g N). lia.
Qed.

(** A step from w^w^g has a parameter of at least d(w^g). *)
Lemma tame_tower_step g : normal g -> is_limit g ->
  exists m : positive, D g <= m /\ D (omega_to (omega_to (canonical g m))) <= D (omega_to (omega_to g)).
Proof.
  intros N L. exists (chi Tame (omega_to (omega_to g))). split; [now apply tame_chi_large, L|].
  assert (L' : is_limit (omega_to g)) by apply is_limit_monomial, L.
  rewrite (tame_power_limit (omega_to (omega_to g))), !canonical_power_limit; auto with ord.
  now apply is_limit_monomial.
Qed.

Theorem tame_outgrows_hardy e : normal e -> forall p (n : positive), normal p -> multiple e p ->
  n <= D (p +o omega_to e) -> Hardy e n <= D (omega_to (omega_to (p +o omega_to e))).
Proof.
  intros N. induction N as [|e N IH|e N L IH] using canonical_induction; intros p n Np Mp Large.
  - rewrite Hardy_zero. set (g := p +o omega_to Zero) in *. assert (Ng : normal g) by now apply normal_sum.
    pose proof (tame_power_doubles g Ng). pose proof (tame_power_doubles _ (normal_omega_to g Ng)). lia.
  - set (g := p +o omega_to (successor e)) in *. assert (Ng : normal g) by (unfold g; auto with ord).
    assert (Lg : is_limit g) by apply is_limit_sum, is_limit_monomial, successor_nonzero.
    destruct (tame_tower_step g Ng Lg) as (m & M & Step). assert (Grows := tame_power_canonical g m Ng Lg).
    assert (exists q, normal q /\ multiple e q /\ canonical g m = q +o omega_to e) as (q & Nq & Mq & E).
    { unfold g. rewrite canonical_prefix, canonical_power_successor by easy.
      apply (multiple_weaken e) in Mp; [|left; apply less_successor].
      destruct m as [|j _] using Pos.peano_ind; [now exists p|]. exists (p +o Term e j Zero).
      unfold omega_to. rewrite <- sum_assoc, sum_level, Pos.add_1_r.
      repeat split; [|apply multiple_sum]; simpl; auto with ord. }
    rewrite E in *. rewrite Hardy_successor by easy. specialize (IH q (n + 1)%positive Nq Mq). lia.
  - set (g := p +o omega_to e) in *. assert (Ng : normal g) by (unfold g; auto with ord).
    assert (Lg : is_limit g) by apply is_limit_sum, is_limit_monomial, L.
    destruct (tame_tower_step g Ng Lg) as (m & M & Step). assert (Grows := tame_power_canonical g m Ng Lg).
    unfold g in Step at 1, Grows. rewrite canonical_prefix, canonical_power_limit in Step, Grows by easy.
    specialize (IH m p n Np (multiple_weaken _ _ _ (canonical_at_most e m) Mp)).
    enough (Hardy e n <= Hardy (canonical e m) n)%positive by lia.
    rewrite Hardy_limit by easy. apply (Hardy_reaches 1); [auto with ord | apply reaches_earlier; [easy | lia] | lia].
Qed.

Corollary tame_outgrows_last g (n : positive) : normal g -> g <> Zero -> n <= D g ->
  Hardy (last_exponent g) n <= D (omega_to (omega_to g)).
Proof.
  intros N G. destruct (drop_last_spec g N G) as (Np & E & Mp).
  generalize (tame_outgrows_hardy (last_exponent g) (normal_last_exponent g N) (drop_last g) n Np Mp). now rewrite <- E.
Qed.

Lemma tame_power_coefficient p e (n : positive) : normal p -> normal e -> multiple e p -> n < D (p +o Term e n Zero).
Proof.
  intros Np Ne Mp. assert (Next : forall q, normal q -> multiple e q -> D q < D (q +o omega_to e)).
  { intros q Nq Mq. apply d_power_reaches; [auto with ord | now apply reaches_prefix | now apply less_sum_l]. }
  induction n as [|n IH] using Pos.peano_ind.
  - pose proof (tame_power_positive p Np). specialize (Next p Np Mp). unfold omega_to in *. lia.
  - rewrite <- Pos.add_1_r, <- (sum_level e n Zero), sum_assoc. fold (omega_to e).
    enough (D (p +o Term e n Zero) < D (p +o Term e n Zero +o omega_to e)) by lia.
    apply Next; [|apply multiple_sum]; simpl; auto with ord.
Qed.

(** The paper's form, with n + 1 for n: if w^e * n ends g, then d(w^w^w^g) >= H_e(n + 1). *)
Corollary tame_outgrows_term g : normal g -> g <> Zero ->
  Hardy (last_exponent g) (last_coefficient g + 1) <= D (omega_to (omega_to g)).
Proof.
  intros N G. apply tame_outgrows_last; try easy. destruct (front_spec g N G) as (Np & E & _).
  generalize (tame_power_coefficient (front g) _ (last_coefficient g) Np (normal_last_exponent g N) (front_fits g N G)).
  fold (last_term g). rewrite <- E. lia.
Qed.

Lemma tame_tower_height n : n < d Tame (tau n).
Proof.
  induction n as [|n IH]; [rewrite (tame_power_zero : d Tame (tau 0) = 1); lia|].
  pose proof (tame_power_above _ (normal_tau n)). cbn [tau]. lia.
Qed.

(** d(tau_(n+5)) >= F_eps0(n). *)
Theorem tame_tower_outgrows (n : positive) : Fgh (tau n) n <= d Tame (tau (5 + n)).
Proof.
  apply (tame_outgrows_last (tau (2 + n))); [apply normal_tau | easy|].
  pose proof (tame_tower_height (3 + n)) as Height. change (tau (3 + n)) with (omega_to (tau (2 + n))) in Height. lia.
Qed.
