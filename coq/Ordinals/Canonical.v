(** Successors, limits and canonical sequences: [a]_n rises with n, stays below a limit a, and passes all below it. *)
From Fusecert Require Export Prefix.

(** * Equations *)

Lemma is_successor_term e k b : b <> Zero -> is_successor (Term e k b) = is_successor b.
Proof. now destruct e, b. Qed.

Lemma is_successor_sum a b : b <> Zero -> is_successor (a +o b) = is_successor b.
Proof.
  intros B. induction a as [|e _ k a IH]; [easy|]. destruct b as [|f n b]; [easy|].
  destruct (less_total e f) as [H|[<-|H]]; add_terms; try easy. now rewrite is_successor_term by now apply sum_nonzero.
Qed.

Lemma is_successor_successor a : is_successor (successor a) = true.
Proof. now apply (is_successor_sum a (finite 1)). Qed.

Lemma is_successor_nonzero a : is_successor a = true -> a <> Zero.
Proof. now intros H ->. Qed.

Lemma is_limit_sum a b : is_limit b -> is_limit (a +o b).
Proof. intros [B L]. split; [now apply sum_nonzero | now rewrite is_successor_sum]. Qed.

Lemma is_limit_monomial e k : e <> Zero -> is_limit (Term e k Zero).
Proof. now destruct e. Qed.

Lemma is_limit_term e k b : b <> Zero -> is_limit (Term e k b) <-> is_limit b.
Proof. intros B. unfold is_limit. now rewrite is_successor_term. Qed.

Lemma successor_not_limit a : ~ is_limit (successor a).
Proof. intros [_ H]. now rewrite is_successor_successor in H. Qed.

Lemma canonical_term e k b n : b <> Zero -> canonical (Term e k b) n = Term e k (canonical b n).
Proof. now destruct b. Qed.

Lemma canonical_monomial e k n : canonical (Term e (k + 1) Zero) n = Term e k (canonical (omega_to e) n).
Proof. cbn [canonical]. rewrite (proj2 (Pos.eqb_neq (k + 1) 1)) by lia. f_equal. lia. Qed.

Lemma canonical_power e n : e <> Zero ->
  canonical (omega_to e) n = Term (canonical e n) (if is_successor e then n else 1) Zero.
Proof. now destruct e. Qed.

Lemma canonical_less a n : a <> Zero -> canonical a n <o a.
Proof.
  induction a as [|e IHe k b IHb]; [easy|]. intros _. destruct (is_zero_spec b) as [->|B].
  - cbn [canonical]. destruct (Pos.eqb_spec k 1); [|apply less_coefficient; lia].
    destruct e; [easy | now apply less_exponent, IHe].
  - rewrite canonical_term by easy. now apply less_tail, IHb.
Qed.

Lemma canonical_at_most a n : canonical a n <=o a.
Proof. destruct (is_zero_spec a) as [->|A]; [now right | left; now apply canonical_less]. Qed.

Lemma normal_canonical a n : normal a -> normal (canonical a n).
Proof.
  induction a as [|e IHe k b IHb]; [easy|]. intros (Ne & Nb & L). destruct (is_zero_spec b) as [->|B].
  - assert (P : normal (canonical (omega_to e) n)) by (destruct e; [easy | now apply normal_monomial, IHe]).
    destruct k as [|k _] using Pos.peano_ind; [easy|]. rewrite <- Pos.add_1_r, canonical_monomial.
    now apply normal_term, canonical_less.
  - rewrite canonical_term by easy. pose proof (canonical_at_most b n). apply normal_term; auto. ord.
Qed.
#[export] Hint Resolve normal_canonical : ord.

Lemma canonical_sum p b n : normal p -> fits p b -> b <> Zero -> canonical (p +o b) n = p +o canonical b n.
Proof.
  intros N F B. induction p as [|e _ k p IH]; [easy|]. destruct N as (_ & Np & Lp), F as [L F].
  destruct b as [|f m b]; [easy|]. cbn [degree] in L. destruct L as [L| ->].
  - pose proof (canonical_at_most (Term f m b) n). apply (less_omega_to f m b) in L.
    rewrite !sum_higher by ord. now rewrite canonical_term, IH by now try apply sum_nonzero.
  - rewrite (multiple_below e p F Lp), sum_level. destruct (is_zero_spec b) as [->|B'].
    2: now rewrite !canonical_term, sum_level.
    destruct m as [|m _] using Pos.peano_ind.
    + now rewrite canonical_monomial, sum_monomial by now apply canonical_less.
    + now rewrite <- Pos.add_1_r, Pos.add_assoc, !canonical_monomial, sum_level.
Qed.

Lemma canonical_prefix p e n : normal p -> multiple e p -> canonical (p +o omega_to e) n = p +o canonical (omega_to e) n.
Proof. intros. now apply canonical_sum. Qed.

Lemma canonical_successor a n : normal a -> canonical (successor a) n = a.
Proof. intros N. unfold successor. rewrite canonical_sum by now try apply fits_finite. apply sum_zero_r. Qed.

Lemma canonical_power_successor e n : normal e -> canonical (omega_to (successor e)) n = Term e n Zero.
Proof.
  intros N. now rewrite canonical_power, is_successor_successor, canonical_successor by auto using successor_nonzero.
Qed.

Lemma canonical_power_limit e n : is_limit e -> canonical (omega_to e) n = omega_to (canonical e n).
Proof. intros [E L]. now rewrite canonical_power, L. Qed.

Lemma canonical_power_one e : e <> Zero -> canonical (omega_to e) 1 = omega_to (canonical e 1).
Proof. intros E. rewrite canonical_power by easy. now destruct is_successor. Qed.

(** * Zero, successor or limit *)

Lemma successor_predecessor a n : normal a -> is_successor a = true -> successor (canonical a n) = a.
Proof.
  intros N S. destruct (split_last a N (is_successor_nonzero a S)) as (p & e & Np & _ & _ & -> & _).
  rewrite is_successor_sum in S by easy. destruct e; [|easy]. f_equal. now apply (f_equal successor), canonical_successor.
Qed.

Lemma canonical_predecessor a n m : is_successor a = true -> canonical a n = canonical a m.
Proof.
  induction a as [|e _ k b IH]; [easy|]. destruct (is_zero_spec b) as [->|B]; [now destruct e|].
  rewrite is_successor_term, !canonical_term by easy. intros. f_equal. auto.
Qed.

Lemma ordinal_cases a : normal a -> a = Zero \/ (exists b, normal b /\ a = successor b) \/ is_limit a.
Proof.
  intros N. destruct (is_zero_spec a) as [->|A]; [now left | right]. destruct (is_successor a) eqn:S; [left | now right].
  exists (canonical a 1). rewrite successor_predecessor; auto with ord.
Qed.

(** * Limits *)

(** Each limit is w^(e+1), or w^e for a limit e, or one of these after a prefix. *)
Lemma limit_induction (P : ordinal -> Prop) :
  (forall e, normal e -> P (omega_to (successor e))) ->
  (forall e, normal e -> is_limit e -> P e -> P (omega_to e)) ->
  (forall p e, normal p -> normal e -> e <> Zero -> multiple e p -> P (omega_to e) -> P (p +o omega_to e)) ->
  forall a, normal a -> is_limit a -> P a.
Proof.
  intros Next Limit Prefix a N. induction N as [a N IH] using ordinal_induction. intros [A L].
  destruct (split_last a N A) as (p & e & Np & Ne & Mp & -> & Le). rewrite is_successor_sum in L by easy.
  assert (E : e <> Zero) by now intros ->. apply Prefix; try easy.
  destruct (ordinal_cases e Ne) as [->|[(f & Nf & ->)|Lim]]; auto. easy.
Qed.

Lemma canonical_rising a n m : normal a -> is_limit a -> (n < m)%positive -> canonical a n <o canonical a m.
Proof.
  intros N L H. revert a N L. apply limit_induction.
  - intros e Ne. rewrite !canonical_power_successor by easy. now apply less_coefficient.
  - intros e _ L IH. rewrite !canonical_power_limit by easy. now apply omega_to_less.
  - intros p e Np _ _ Mp IH. rewrite !canonical_prefix by easy. now apply sum_less_r.
Qed.

Lemma canonical_monotone a n m : normal a -> (n <= m)%positive -> canonical a n <=o canonical a m.
Proof.
  intros N [H| ->]%Pos.le_lteq; [|ord]. destruct (ordinal_cases a N) as [->|[(b & Nb & ->)|L]]; [now right | |].
  - rewrite !canonical_successor by easy. ord.
  - left. now apply canonical_rising.
Qed.

Lemma canonical_cofinal a b : normal a -> is_limit a -> normal b -> b <o a -> exists n, b <o canonical a n.
Proof.
  intros N L. revert b. pattern a. revert a N L. apply limit_induction.
  - intros e Ne [|f k b] Nb H; [exists 1%positive | exists (k + 1)%positive]; rewrite canonical_power_successor; try easy.
    apply less_omega_to, below_successor in H as [H| ->]; [now apply less_exponent | apply less_coefficient; lia | apply Nb].
  - intros e _ L IH [|f k b] Nb H; [exists 1%positive; now rewrite canonical_power_limit|].
    apply less_omega_to, IH in H as [n H]; [|apply Nb]. exists n. now rewrite canonical_power_limit, less_omega_to.
  - intros p e Np _ _ Mp IH b Nb H. destruct (less_or_at_least b p) as [B|B].
    + exists 1%positive. rewrite canonical_prefix by easy. eapply less_at_most_trans; [exact B | apply at_most_sum_l].
    + destruct (sum_exists p b Nb B) as (c & Nc & ->). apply sum_less_iff, IH in H as [n H]; [|easy].
      exists n. now rewrite canonical_prefix, sum_less_iff.
Qed.

Lemma successor_below_limit a b : normal a -> is_limit a -> b <o a -> successor b <o a.
Proof. intros N L [H| <-]%successor_at_most; try easy. now apply successor_not_limit in L. Qed.

Lemma canonical_nonzero a n : normal a -> is_limit a -> canonical a n <> Zero.
Proof.
  revert a. apply limit_induction.
  - intros. now rewrite canonical_power_successor.
  - intros. now rewrite canonical_power_limit.
  - intros. rewrite canonical_prefix by easy. now apply sum_nonzero.
Qed.

(** Induction along canonical sequences. *)
Lemma canonical_induction (P : ordinal -> Prop) :
  P Zero ->
  (forall a, normal a -> P a -> P (successor a)) ->
  (forall a, normal a -> is_limit a -> (forall n, P (canonical a n)) -> P a) ->
  forall a, normal a -> P a.
Proof.
  intros Base Next Limit a N. induction N as [a N IH] using ordinal_induction.
  destruct (ordinal_cases a N) as [->|[(b & Nb & ->)|L]]; auto using less_successor.
  apply Limit; try easy. intros n. apply IH; [auto with ord | apply canonical_less, L].
Qed.
