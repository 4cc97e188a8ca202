(** The meek d outgrows the fast-growing hierarchy: F_f(2) < d(w^w^f) for every infinite f.

    The recursion takes d(w^(p+b) * k) to d(w^p * k'), and for b = w^(1+e) the coefficient grows like F_e. *)
From Fusecert Require Export HardyGrowth DepthDescent.
Local Open Scope positive_scope.

Local Notation E a k := (d Meek (Term a k Zero)).

(** [raises b k k']: a last part b of the exponent is worth raising the coefficient from k to k'. *)
Definition raises (b : ordinal) (k k' : positive) : Prop :=
  forall p, normal p -> fits p b -> (E p k' <= E (p +o b) k)%nat.

Lemma raises_weaken b j k k' j' : normal b -> raises b k k' -> k <= j -> j' <= k' -> raises b j j'.
Proof.
  intros N R J J' p Np F. specialize (R p Np F).
  pose proof (d_more_copies Meek p j' k' Np J'). pose proof (d_more_copies Meek _ k j (normal_sum p b Np N) J). lia.
Qed.

Lemma raises_copies u m n j k l : normal u ->
  raises (Term u n Zero) j k -> raises (Term u m Zero) k l -> raises (Term u (m + n) Zero) j l.
Proof.
  intros N First Second p Np F. rewrite <- (sum_level u m Zero), sum_assoc. apply (Nat.le_trans _ _ _ (Second p Np F)).
  apply First; [|apply multiple_sum]; simpl; auto with ord.
Qed.

Lemma raises_iterated u (f g : positive -> positive) n x : normal u ->
  (forall y, raises (omega_to u) (g y) (g (f y))) -> raises (Term u n Zero) (g x) (g (Pos.iter f x n)).
Proof.
  intros N Step. induction n as [|n IH] using Pos.peano_ind; [apply Step|].
  rewrite Pos.iter_succ, <- Pos.add_1_l. eapply raises_copies; [easy | exact IH | apply Step].
Qed.

Lemma raises_each u c n k : normal u -> (forall j, raises (omega_to u) j (j + c)) ->
  raises (Term u n Zero) k (k + c * n).
Proof.
  intros N Step.
  replace (k + c * n) with (Pos.iter (fun j => j + c) k n); [now apply (raises_iterated u _ (fun j => j))|].
  induction n using Pos.peano_ind; [simpl | rewrite Pos.iter_succ]; lia.
Qed.

Lemma raises_reaches a b k : normal a -> reaches 2 a b -> raises b 1 k -> raises a 1 k.
Proof.
  intros N R Lower p Np F. apply (Nat.le_trans _ _ _ (Lower p Np (fits_at_most _ _ _ F (reaches_at_most _ _ _ R)))).
  apply d_reaches; [auto with ord | easy | now apply reaches_sum].
Qed.

Lemma meek_limit_step a k n : normal a -> is_limit a -> n < chi Meek a + k -> (E (canonical a n) 1 < E a k)%nat.
Proof.
  intros N L H. rewrite (d_monomial Meek a), source_limit; [|now left | easy | easy | apply L].
  apply Nat.lt_succ_r, d_reaches; [auto with ord | easy | apply reaches_earlier; [easy | lia]].
Qed.

Lemma raises_limit b k k' : normal b -> is_limit b -> raises (canonical b (k + 1)) 1 k' -> raises b k k'.
Proof.
  intros N L Lower p Np F. apply (Nat.le_trans _ _ _ (Lower p Np (fits_at_most _ _ _ F (canonical_at_most _ _)))).
  assert (Ns := normal_sum p b Np N). assert (Ls := is_limit_sum p b L). pose proof (chi_at_least_2 Meek _ Ns Ls).
  rewrite <- canonical_sum by (easy || apply L). apply Nat.lt_le_incl, meek_limit_step; (easy || lia).
Qed.

Lemma raises_one k : raises (finite 1) k (k + 1).
Proof.
  intros p N _. fold (successor p).
  rewrite (d_monomial Meek (successor p)), source_successor; auto using successor_nonzero with ord.
  now left.
Qed.

(** A step along the sequence of a limit exponent is worth two copies. *)
Lemma raises_twice u m j k : normal u -> is_limit u ->
  raises (omega_to (canonical u m)) 1 j -> raises (omega_to (canonical u m)) j k ->
    raises (omega_to (canonical u (m + 1))) 1 k.
Proof.
  intros N L First Second. assert (Nm := normal_canonical u m N).
  apply (raises_reaches _ (Term (canonical u m) (1 + 1) Zero)); [auto with ord | | now apply (raises_copies _ 1 1 1 j)].
  apply reaches_trans with (omega_to (successor (canonical u m))).
  - apply reaches_power, (reaches_successor 1); auto with ord; [apply reaches_earlier | apply canonical_rising];
      (easy || lia).
  - rewrite <- canonical_power_successor by easy. now apply reaches_canonical.
Qed.

Lemma raises_along u m : normal u -> is_limit u -> (forall n k, raises (omega_to (canonical u n)) k (k + 1)) ->
  raises (omega_to (canonical u m)) 1 (m + 1).
Proof.
  intros N L Step. induction m as [|m IH] using Pos.peano_ind; [apply Step|].
  rewrite <- Pos.add_1_r. now apply (raises_twice u m (m + 1)).
Qed.

Lemma raises_by_two u : normal u ->
  (forall k, raises (omega_to u) k (k + 1)) /\ (u <> Zero -> forall k, raises (omega_to u) k (k + 2)).
Proof.
  assert (Both : forall v, normal v -> (forall k, raises (omega_to v) k (k + 2)) ->
    (forall k, raises (omega_to v) k (k + 1)) /\ (v <> Zero -> forall k, raises (omega_to v) k (k + 2))).
  { intros v N Two. split; [|easy]. intros k. apply (raises_weaken _ _ k (k + 2)); (easy || lia). }
  intros N. induction N as [|u N [IH _]|u N L IH] using canonical_induction; [split; [apply raises_one | easy] | |];
    apply Both; auto with ord; intros k; apply raises_limit; auto with ord.
  - apply is_limit_monomial, successor_nonzero.
  - rewrite canonical_power_successor by easy. replace (k + 2) with (1 + 1 * (k + 1)) by lia. now apply raises_each.
  - apply is_limit_monomial, L.
  - rewrite canonical_power_limit by easy. replace (k + 2) with (k + 1 + 1) by lia. apply raises_along; try easy.
    apply IH.
Qed.

Definition raises_like (e : ordinal) : Prop := forall x, raises (omega_to (finite 1 +o e)) (2 * x) (2 * Fgh e x).

Lemma one_plus_cases c : normal c -> finite 1 +o c = c \/ finite 1 +o c = successor c.
Proof.
  destruct c as [|[|] k b]; [now right | | now left]. intros ->%finite_tail. right.
  unfold successor, finite. now rewrite !sum_level, Pos.add_comm.
Qed.

Lemma one_plus_limit c : normal c -> is_limit c -> finite 1 +o c = c.
Proof.
  intros [E|E]%one_plus_cases L%(is_limit_sum (finite 1)); [easy|]. rewrite E in L. now apply successor_not_limit in L.
Qed.

(** The first m copies make the coefficient large enough, and the other x apply F_e. *)
Lemma raises_like_successor e m x : normal e -> raises_like e -> x <= m ->
  raises (Term (finite 1 +o e) (x + m) Zero) 1 (2 * Fgh (successor e) x).
Proof.
  intros N Like M. assert (Nu : normal (finite 1 +o e)) by auto with ord.
  apply (raises_copies _ _ _ _ (2 * x)); [easy | |].
  - apply (raises_weaken _ _ 1 (1 + 2 * m)); try (easy || lia). apply raises_each, raises_by_two; try easy.
    now intros [? _]%sum_is_zero.
  - rewrite Fgh_successor by easy. now apply (raises_iterated _ _ (Pos.mul 2)).
Qed.

Lemma raises_like_limit e m x : normal e -> is_limit e -> (forall c, normal c -> c <o e -> raises_like c) ->
  x < m -> 2 * x <= m + 1 -> raises (omega_to (canonical e (m + 1))) 1 (2 * Fgh e x).
Proof.
  intros N L Like Later Enough. assert (Nm := normal_canonical e m N). apply (raises_twice e m (m + 1)); try easy.
  { apply raises_along; try easy. intros n. apply raises_by_two. auto with ord. }
  destruct (sum_exists (finite 1) _ Nm (successor_at_most Zero _ Nm (zero_less _ (canonical_nonzero e m N L))))
    as (c & Nc & C).
  assert (High : c <o e) by (pose proof (at_most_sum_r (finite 1) c); pose proof (canonical_less e m (proj1 L)); ord).
  assert (Low : canonical e x <=o c).
  { apply (sum_at_most_iff (finite 1)). rewrite <- C. pose proof (canonical_rising e x m N L Later).
    destruct (one_plus_cases _ (normal_canonical e x N)) as [-> | ->]; [ord | now apply successor_at_most]. }
  rewrite C. eapply raises_weaken; [auto with ord | apply (Like c Nc High x) | easy|].
  rewrite (Fgh_limit e) by easy. apply Pos.mul_le_mono_l, (Fgh_reaches x); auto using reaches_between. easy.
Qed.

Theorem raises_like_fgh e : normal e -> raises_like e.
Proof.
  intros N. induction N as [e N IH] using ordinal_induction. intros x.
  destruct (ordinal_cases e N) as [->|[(c & Nc & ->)|L]].
  - rewrite Fgh_zero, Pos.mul_add_distr_l. now apply raises_by_two.
  - rewrite sum_successor. apply raises_limit; [auto with ord | apply is_limit_monomial, successor_nonzero|].
    rewrite canonical_power_successor by auto with ord. replace (2 * x + 1) with (x + (x + 1)) by lia.
    apply raises_like_successor; auto using less_successor. lia.
  - rewrite one_plus_limit by easy. apply raises_limit; [easy | apply is_limit_monomial, L|].
    rewrite canonical_power_limit by easy. apply raises_like_limit; (easy || lia).
Qed.

Lemma meek_chi_power f : normal f -> f <> Zero -> 4 <= chi Meek (omega_to f).
Proof.
  intros N A. generalize (chi_monomial Meek f 1 N A) (proj2 (d_growth Meek f 1 N) A). unfold chi_table, rise, omega_to.
  change (1 =? 1) with true. cbv iota.
  destruct (is_successor f) eqn:S; [|pose proof (chi_at_least_2 Meek f N (conj A S))]; lia.
Qed.

Theorem meek_outgrows_fgh f : normal f -> omega_to (finite 1) <=o f ->
  (2 * Pos.to_nat (Fgh f 2) < d Meek (omega_to (omega_to f)))%nat.
Proof.
  intros N Infinite. assert (A : f <> Zero) by now (intros ->; destruct Infinite).
  pose proof (meek_chi_power f N A).
  pose proof (meek_limit_step (omega_to f) 1 4 (normal_omega_to f N) (is_limit_monomial f 1 A)) as Step.
  enough (R : raises (canonical (omega_to f) 4) 1 (2 * Fgh f 2)).
  { specialize (R Zero I I). rewrite (d_finite Meek _ : E Zero _ = _), sum_zero_l in R. unfold omega_to at 1. lia. }
  destruct (ordinal_cases f N) as [->|[(c & Nc & ->)|L]]; [easy | |].
  - rewrite canonical_power_successor by easy. destruct Infinite as [Infinite%below_successor|Same]; [|easy|].
    + rewrite <- (sum_absorbed_by (finite 1) (finite 1) c eq_refl Infinite) at 1.
      apply (raises_like_successor c 2 2); auto using raises_like_fgh. easy.
    + destruct (successor_not_limit c). now rewrite <- Same.
  - rewrite canonical_power_limit by easy. apply (raises_like_limit f 3 2); auto using raises_like_fgh; easy.
Qed.

(** d(tau_(n+3)) > F_eps0(n). *)
Corollary meek_tower_outgrows n : (Pos.to_nat (Fgh (tau (Pos.to_nat n)) n) < d Meek (tau (3 + Pos.to_nat n)))%nat.
Proof.
  pose proof (tower_at_two n). set (m := Pos.to_nat n) in *.
  enough (2 * Pos.to_nat (Fgh (tau (S m)) 2) < d Meek (tau (3 + m)))%nat by lia.
  apply (meek_outgrows_fgh (tau (S m)) (normal_tau _)), omega_to_at_most.
  destruct m; apply omega_to_at_most, zero_least.
Qed.
