(** Runs of meek steps to the source: those that take a finite number off the exponent, and those that take off w * n. *)
From Fusecert Require Export Copies.

Local Coercion Pos.to_nat : positive >-> nat.

Definition omega_times (n : positive) : ordinal := Term (finite 1) n Zero.

Lemma meek_looks_back k : looks_back Meek k.
Proof. now left. Qed.

Lemma meek_successor_step t k b : normal t -> normal b -> degree b <=o t ->
  copies Meek (Term (successor t) k Zero) (Term t (k + 1) Zero) 1 b.
Proof.
  intros Nt Nb L. rewrite <- (source_successor Meek t k (meek_looks_back k) Nt). pose proof (less_successor t).
  apply copies_source; auto with ord. ord.
Qed.

Theorem meek_successor_run t (n k : positive) b : normal t -> normal b -> degree b <=o t ->
  copies Meek (Term (t +o finite n) k Zero) (Term t (k + n) Zero) n b.
Proof.
  intros Nt Nb L. revert k. induction n as [|n IH] using Pos.peano_ind; intros k; [now apply meek_successor_step|].
  replace (k + Pos.succ n)%positive with (k + 1 + n)%positive by lia.
  rewrite <- Pos.add_1_r, <- successor_finite, sum_successor. pose proof (at_most_sum_l t (finite n)).
  refine (copies_trans (meek_successor_step _ k b _ Nb _) (IH _) _); [auto with ord | ord | lia].
Qed.

Lemma meek_chi_omega_times k : chi Meek (omega_times (k + 1)) = 2%positive.
Proof.
  apply Pos2Z.inj. unfold omega_times. rewrite chi_monomial by easy. unfold chi_table, rise. rewrite d_monomial by easy.
  rewrite (source_successor Meek Zero _ (meek_looks_back _) I : source Meek (finite 1) (k + 1) = finite _), !d_finite.
  cbn [finite is_successor]. destruct (Pos.eqb_spec (k + 1) 1); lia.
Qed.

(** The exponents of t are finite, so successor steps take t + w to a multiple of w. *)
Theorem meek_chi_plus_omega t : normal t -> t <> Zero -> multiple (finite 1) t -> t <o omega_to (omega_times 1) ->
  chi Meek (t +o omega_times 1) = 2%positive.
Proof.
  intros N. induction N as [[|a k p] N IH] using ordinal_induction; [easy|]. intros _ [One Multiple] Small.
  assert (A : a <> Zero) by (intros ->; now destruct One). destruct (source_precedes Meek a k p N A) as [Nx Lx].
  specialize (IH _ Nx Lx). destruct (is_zero_spec p) as [->|P].
  - destruct One as [One| <-]; [|unfold omega_times at 1; rewrite sum_level; apply meek_chi_omega_times].
    assert (Na : normal a) by apply N. assert (exists e, normal e /\ a = successor e) as (e & Ne & ->).
    { rewrite less_omega_to in Small. destruct a as [|f n c]; [easy|]. apply less_omega_to, less_one in Small as ->.
      rewrite (finite_tail n c Na). exists (canonical (finite n) 1).
      split; [auto with ord | now rewrite successor_predecessor]. }
    rewrite sum_zero_r, source_successor in * by auto using meek_looks_back.
    assert (E : finite 1 <=o e) by now apply below_successor.
    rewrite <- chi_after_plain by (cbn [omega_times degree]; ord).
    rewrite (copies_chi _ _ _ _ _ (meek_successor_step e k (omega_times 1) Ne ltac:(easy) E)), chi_after_plain by easy.
    apply IH; (easy || ord).
  - rewrite (chi_before_last Meek a k p (finite 1) : _ -> _ -> _ -> _ -> chi Meek (_ +o omega_times 1) = _) by easy.
    apply IH; [now apply sum_nonzero | now apply multiple_suffix | ord].
Qed.

Lemma meek_omega_step t (k : positive) b : normal t -> normal b -> degree b <=o t ->
  t <> Zero -> multiple (finite 1) t -> t <o omega_to (omega_times 1) ->
  copies Meek (Term (t +o omega_times 1) k Zero) (Term t (k + 2) Zero) (k + 2) b.
Proof.
  intros Nt Nb L T Multiple Small. pose proof (less_sum_l t (omega_times 1) ltac:(easy)).
  assert (Step := copies_source Meek (t +o omega_times 1) k b ltac:(now apply normal_sum) Nb ltac:(ord)).
  rewrite source_limit, meek_chi_plus_omega, canonical_sum in Step
    by first [now apply is_limit_sum | apply meek_looks_back | easy].
  replace (k + 2)%positive with (1 + (2 + k - 1))%positive by lia.
  apply (copies_trans Step (meek_successor_run t (2 + k - 1) 1 b Nt Nb L)). lia.
Qed.

Theorem meek_omega_run t (n k : positive) b : normal t -> normal b -> degree b <=o t ->
  t <> Zero -> multiple (finite 1) t -> t <o omega_to (omega_times 1) ->
  copies Meek (Term (t +o omega_times n) k Zero) (Term t (k + n * 2) Zero) (n * k + n * (n + 1)) b.
Proof.
  intros Nt Nb L T Multiple Small. revert k. induction n as [|n IH] using Pos.peano_ind; intros k.
  - apply (copies_trans (meek_omega_step t k b Nt Nb L T Multiple Small) (copies_refl _ _ _)). lia.
  - replace (k + Pos.succ n * 2)%positive with (k + 2 + n * 2)%positive by lia.
    rewrite <- Pos.add_1_r. change (omega_times (n + 1)) with (omega_times n +o omega_times 1). rewrite sum_assoc.
    pose proof (at_most_sum_l t (omega_times n)).
    refine (copies_trans (meek_omega_step _ k b _ Nb _ _ _ _) (IH _) _);
      [now apply normal_sum | ord | now apply sum_nonzero | | now apply sum_below_power | lia].
    apply multiple_sum; [easy | split; [ord | easy]].
Qed.

(** * Where a run ends *)

Definition first_coefficient (a : ordinal) : positive := match a with Zero => 1 | Term _ k _ => k end.

Lemma rest_of_last_term a t : normal a -> normal t -> front a <=o t -> t <o a -> multiple (last_exponent a) t ->
  a = t +o Term (last_exponent a) (first_coefficient (left_sub t a)) Zero.
Proof.
  intros Na Nt Low High Multiple. destruct (front_spec a Na (less_nonzero _ _ High)) as (_ & Split & _).
  pose proof (normal_last_exponent a Na) as Ne. unfold last_term in Split.
  revert Low Multiple Split Ne. generalize (front a) (last_exponent a) (last_coefficient a). intros p e k Low Multiple -> Ne.
  enough (exists n, p +o Term e k Zero = t +o Term e n Zero) as [n ->] by now rewrite left_sub_sum.
  destruct (sum_exists p t Nt Low) as ([|f j r] & Nr & ->); [exists k; now rewrite sum_zero_r|].
  rewrite sum_less_iff, less_term in High. apply multiple_suffix in Multiple as [Above _]; [|easy].
  destruct High as [|[-> [J|[_ []%not_less_zero]]]]; [ord|].
  exists (k - j)%positive. rewrite <- sum_assoc, sum_level. do 2 f_equal. lia.
Qed.

Lemma multiple_of_omega a : normal a -> is_successor a = false -> multiple (finite 1) a.
Proof.
  induction a as [|e _ k b IH]; [easy|]. intros N L. split.
  - destruct e; [now rewrite (finite_tail k b N) in L | apply omega_to_at_most, zero_least].
  - destruct (is_zero_spec b) as [->|B]; [easy|]. rewrite is_successor_term in L by easy. apply IH; [apply N | easy].
Qed.
