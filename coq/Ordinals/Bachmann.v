(** Canonical sequences are nested, and adding a power of omega on the left shifts their index at one place only. *)
From Fusecert Require Export Canonical.

(** A step from c keeps a monomial that is a proper prefix of c. *)
Lemma monomial_stays e j k b n : Term e j Zero <o Term e k b -> Term e j Zero <=o canonical (Term e k b) n.
Proof.
  intros [H|[_ H]]%less_term; [ord|]. destruct (is_zero_spec b) as [->|B].
  - destruct H as [H|[_ H]]; [|easy]. replace k with (k - 1 + 1)%positive by lia.
    rewrite canonical_monomial. apply monomial_at_most. lia.
  - rewrite canonical_term by easy. apply monomial_at_most. lia.
Qed.

Lemma power_stays e k b n : Term e k b <> omega_to e -> omega_to e <=o canonical (Term e k b) n.
Proof. intros H. apply monomial_stays. now destruct (omega_to_at_most e e k b (at_most_refl e)) as [L|E%eq_sym]. Qed.

(** The Bachmann property. *)
Theorem bachmann a n c p : normal a -> normal c -> canonical a n <o c -> c <o a -> canonical a n <=o canonical c p.
Proof.
  intros N Nc Low High. destruct (ordinal_cases a N) as [->|[(b & Nb & ->)|L]].
  { now apply not_less_zero in High. }
  { rewrite canonical_successor in Low by easy. apply below_successor in High; [ord | easy]. }
  revert c Nc Low High. pattern a. revert a N L. apply limit_induction.
  - intros e Ne [|f k c] Nc; rewrite canonical_power_successor by easy; [easy|]. intros Low High.
    apply less_omega_to, below_successor in High; [|apply Nc].
    assert (e = f) as <- by (apply less_term in Low as [Low|[Low _]]; ord). now apply monomial_stays.
  - intros e _ L IH [|f k c] Nc; rewrite canonical_power_limit by easy; [easy|]. intros Low High%less_omega_to.
    destruct (equalb_spec (Term f k c) (omega_to f)) as [E|E].
    + rewrite E in *. rewrite omega_to_less in Low. rewrite canonical_power by now apply less_nonzero in Low.
      apply omega_to_at_most, IH; try easy. apply Nc.
    + eapply at_most_trans; [|now apply power_stays].
      apply omega_to_at_most, (degree_at_most _ _ (less_at_most _ _ Low)).
  - intros q e Nq _ _ Mq IH c Nc. rewrite canonical_prefix by easy. intros Low High.
    pose proof (at_most_sum_l q (canonical (omega_to e) n)). destruct (sum_exists q c Nc) as (r & Nr & ->); [ord|].
    apply sum_less_iff in Low, High. rewrite canonical_sum; [now apply sum_at_most_r, IH | easy | |].
    + apply (fits_at_most q (omega_to e)); [easy | ord].
    + now apply less_nonzero in Low.
Qed.

(** Below w^a and above w^(s+1), where s = [a]_n, no step with a parameter from 2 on passes w^(s+1). *)
Lemma above_hiccup a n b p : normal a -> normal b -> (2 <= p)%positive ->
  omega_to (successor (canonical a n)) <o b -> b <o omega_to a -> omega_to (successor (canonical a n)) <=o canonical b p.
Proof.
  intros Na Nb P Low High. destruct b as [|c k b]; [easy|]. apply less_omega_to in High. assert (Nc : normal c) by apply Nb.
  destruct (equalb_spec (Term c k b) (omega_to c)) as [E|E].
  - rewrite E in *. rewrite omega_to_less in Low. rewrite canonical_power by now apply less_nonzero in Low.
    apply omega_to_at_most. destruct (ordinal_cases c Nc) as [->|[(d & Nd & ->)|L]].
    + now apply not_less_zero in Low.
    + rewrite canonical_successor by easy. apply below_successor; auto with ord.
    + apply successor_at_most; [auto with ord|]. pose proof (less_successor (canonical a n)).
      apply at_most_less_trans with (canonical c 1); [apply bachmann; (easy || ord) | apply canonical_rising; (easy || lia)].
  - eapply at_most_trans; [|now apply power_stays].
    apply omega_to_at_most, (degree_at_most _ _ (less_at_most _ _ Low)).
Qed.

Theorem hiccup a n b p : normal a -> normal b -> b <> Zero -> b <o omega_to a -> (2 <= p)%positive ->
  let s := canonical a n in
  omega_to s +o canonical b p = canonical (omega_to s +o b) (if equalb b (omega_to (successor s)) then p + 1 else p).
Proof.
  intros Na Nb B High P s. assert (Ns : normal s) by now apply normal_canonical.
  assert (Next : omega_to s <o omega_to (successor s)) by apply omega_to_less, less_successor.
  destruct (equalb_spec b (omega_to (successor s))) as [->|E];
    [|destruct (less_or_at_least b (omega_to (successor s))) as [L|L]].
  - rewrite (sum_absorbed_by _ _ (omega_to (successor s)) Next), !canonical_power_successor by auto with ord.
    unfold omega_to. now rewrite sum_level, Pos.add_comm.
  - symmetry. apply canonical_sum; try easy. now apply fits_monomial.
  - rewrite !(sum_absorbed_by _ _ _ Next); try easy. apply above_hiccup; try easy. fold s. ord.
Qed.
