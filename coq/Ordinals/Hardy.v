(** The Hardy and the fast-growing functions are total, and F_a is H_(w^a).
    [Hardy] and [Fgh] name their values, and cannot be run. *)
From Fusecert Require Export Canonical.
Local Open Scope positive_scope.

Lemma hardy_unique a n u v : hardy a n u -> hardy a n v -> u = v.
Proof. intros U; revert v; induction U; inversion 1; subst; unfold is_limit in *; auto; intuition (easy || congruence). Qed.

Lemma hardy_exists a : forall n, {v | normal a -> hardy a n v}.
Proof.
  induction a as [a IH] using (well_founded_induction precedes_well_founded). intros n.
  destruct (normalb a) eqn:N; [apply normalb_true in N | exists n; intros ?%normalb_true; congruence].
  destruct (is_zero_spec a) as [->|A]; [exists n; constructor|].
  assert (P : forall m, precedes (canonical a m) a) by (split; [auto with ord | now apply canonical_less]).
  destruct (is_successor a) eqn:S.
  - destruct (IH _ (P 1) (n + 1)) as [v V]. exists v. intros _. apply hardy_successor; auto with ord.
  - destruct (IH _ (P n) n) as [v V]. exists v. intros _. apply hardy_limit; [easy | auto with ord].
Qed.

Definition Hardy (a : ordinal) (n : positive) : positive := proj1_sig (hardy_exists a n).
Definition Fgh (a : ordinal) : positive -> positive := Hardy (omega_to a).

Lemma hardy_Hardy a n : normal a -> hardy a n (Hardy a n).
Proof. exact (proj2_sig (hardy_exists a n)). Qed.

Theorem hardy_iff a n v : normal a -> hardy a n v <-> v = Hardy a n.
Proof. intros N%(hardy_Hardy a n). split; [intros; now apply (hardy_unique a n) | now intros ->]. Qed.
Global Opaque Hardy.

(** * Equations *)

Lemma Hardy_zero n : Hardy Zero n = n.
Proof. symmetry. now apply hardy_iff, hardy_zero. Qed.

Lemma Hardy_successor a n : normal a -> Hardy (successor a) n = Hardy a (n + 1).
Proof.
  intros N. symmetry. apply hardy_iff; [auto with ord|]. apply hardy_successor; [apply is_successor_successor|].
  rewrite canonical_successor by easy. now apply hardy_Hardy.
Qed.

Lemma Hardy_limit a n : normal a -> is_limit a -> Hardy a n = Hardy (canonical a n) n.
Proof. intros N L. symmetry. now apply hardy_iff, hardy_limit, hardy_Hardy, normal_canonical. Qed.

Theorem Hardy_sum p b n : normal p -> normal b -> fits p b -> Hardy (p +o b) n = Hardy p (Hardy b n).
Proof.
  intros Np Nb. revert n. induction Nb as [|b Nb IH|b Nb L IH] using canonical_induction; intros n F.
  - now rewrite sum_zero_r, Hardy_zero.
  - rewrite sum_successor, !Hardy_successor by auto with ord. apply IH, (fits_at_most _ _ _ F). left. apply less_successor.
  - rewrite (Hardy_limit b), (Hardy_limit (p +o b)), canonical_sum; auto using is_limit_sum with ord; [|apply L].
    apply IH, (fits_at_most _ _ _ F), canonical_at_most.
Qed.

Lemma Hardy_monomial e k n : normal e -> Hardy (Term e k Zero) n = Pos.iter (Fgh e) n k.
Proof.
  intros N. induction k as [|k IH] using Pos.peano_ind; [easy|]. rewrite Pos.iter_succ, <- IH, <- Pos.add_1_l.
  rewrite <- (sum_level e 1 Zero). apply Hardy_sum; auto with ord. split; [apply at_most_refl | easy].
Qed.

Lemma Fgh_zero n : Fgh Zero n = n + 1.
Proof. unfold Fgh. change (omega_to Zero) with (successor Zero). now rewrite Hardy_successor, Hardy_zero. Qed.

Lemma Fgh_successor a n : normal a -> Fgh (successor a) n = Pos.iter (Fgh a) n n.
Proof.
  intros N. unfold Fgh at 1. rewrite Hardy_limit, canonical_power_successor, Hardy_monomial; auto with ord.
  apply is_limit_monomial, successor_nonzero.
Qed.

Lemma Fgh_limit a n : normal a -> is_limit a -> Fgh a n = Fgh (canonical a n) n.
Proof. intros N L. unfold Fgh. rewrite Hardy_limit, canonical_power_limit; auto with ord. apply is_limit_monomial, L. Qed.

Lemma Hardy_finite k n : Hardy (finite k) n = n + k.
Proof.
  unfold finite. rewrite Hardy_monomial by easy. induction k as [|k IH] using Pos.peano_ind; [apply Fgh_zero|].
  rewrite Pos.iter_succ, Fgh_zero. lia.
Qed.

Lemma Fgh_one n : Fgh (finite 1) n = 2 * n.
Proof.
  change (finite 1) with (successor Zero). rewrite Fgh_successor, <- Hardy_monomial by easy.
  fold (finite n). rewrite Hardy_finite. lia.
Qed.

Lemma Hardy_doubling k n : Hardy (Term (finite 1) k Zero) n = n * 2 ^ k.
Proof.
  rewrite Hardy_monomial by easy. induction k as [|k IH] using Pos.peano_ind.
  - cbn [Pos.iter]. rewrite Fgh_one, Pos.pow_1_r. lia.
  - rewrite Pos.iter_succ, Fgh_one, IH, Pos.pow_succ_r. lia.
Qed.

Lemma Fgh_two n : Fgh (finite 2) n = n * 2 ^ n.
Proof. change (finite 2) with (successor (finite 1)). now rewrite Fgh_successor, <- Hardy_monomial, Hardy_doubling. Qed.

(** * The fast-growing hierarchy *)

Lemma fgh_times_iff a f : (forall n v, fgh a n v <-> v = f n) ->
  forall k n v, fgh_times a (Pos.to_nat k) n v <-> v = Pos.iter f n k.
Proof.
  intros F k n v. rewrite Pos2Nat.inj_iter. revert n. induction (Pos.to_nat k) as [|j IH]; intros n.
  - split; [now inversion 1 | intros ->; constructor].
  - rewrite nat_rect_succ_r, <- IH. split.
    + inversion 1 as [|? ? ? u ? U]; subst. apply F in U. now subst.
    + apply fgh_again. now apply F.
Qed.

Theorem fgh_iff a n v : normal a -> fgh a n v <-> v = Fgh a n.
Proof.
  intros N. revert n v. induction N as [|a N IH|a N L IH] using canonical_induction; intros n v.
  - rewrite Fgh_zero. split; [inversion 1 as [| |? ? ? []]; easy | intros ->; constructor].
  - rewrite Fgh_successor, <- (fgh_times_iff a _ IH) by easy. split.
    + inversion 1 as [? E|? ? ? _ T|? ? ? L]; subst.
      * now destruct (successor_nonzero a).
      * now rewrite canonical_successor in T.
      * now apply successor_not_limit in L.
    + intros T. apply fgh_successor; [apply is_successor_successor | now rewrite canonical_successor].
  - rewrite Fgh_limit, <- IH by easy. split; [|now apply fgh_limit]. destruct L. inversion 1; subst; congruence.
Qed.

Corollary fgh_is_hardy_is a n v : normal a -> fgh_is a n v <-> hardy_is (omega_to a) n v.
Proof.
  intros N. split; intros (p & q & P & Q & V); exists p, q; repeat split; try easy.
  - apply fgh_iff in V; [|easy]. now apply hardy_iff.
  - apply hardy_iff in V; [|easy]. now apply fgh_iff.
Qed.
