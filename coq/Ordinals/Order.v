(** The order of ordinals is total, and it is well founded on normal forms.

    The tactic [ord] decides what follows from hypotheses [a <o b], [a <=o b], [a = b] and their negations.
    [auto with ord] shows that an expression is normal. *)
From Coq Require Export Lia Bool.
From Coq Require Import Orders OrdersTac Wf_nat.
From Fusecert Require Export Statement.

Definition at_most (a b : ordinal) : Prop := less a b \/ a = b.
Infix "<o" := less (at level 70, no associativity).
Infix "<=o" := at_most (at level 70, no associativity).

Lemma order_refl a : order a a = Eq.
Proof. induction a as [|e He k b Hb]; simpl; [|rewrite He, Pos.compare_refl]; auto. Qed.

Lemma order_eq a b : order a b = Eq -> a = b.
Proof.
  revert b; induction a as [|e He k a Ha]; intros [|f n b]; simpl; try easy.
  destruct (order e f) eqn:E; try easy. destruct (Pos.compare_spec k n); try easy.
  intros; f_equal; auto.
Qed.

Lemma order_antisym a b : order b a = CompOpp (order a b).
Proof.
  revert b; induction a as [|e He k a Ha]; intros [|f n b]; simpl; try easy.
  rewrite He, Ha, (Pos.compare_antisym k n). destruct (order e f), (k ?= n)%positive; easy.
Qed.

Lemma order_spec a b : CompareSpec (a = b) (a <o b) (b <o a) (order a b).
Proof.
  unfold less. rewrite (order_antisym a b). destruct (order a b) eqn:E; constructor; auto using order_eq.
Qed.

Lemma less_irrefl a : ~ a <o a.
Proof. unfold less. now rewrite order_refl. Qed.

Lemma less_total a b : a <o b \/ a = b \/ b <o a.
Proof. destruct (order_spec a b); auto. Qed.

Lemma not_less_zero a : ~ a <o Zero.
Proof. now destruct a. Qed.

Lemma zero_less a : a <> Zero -> Zero <o a.
Proof. now destruct a. Qed.

Lemma zero_least a : Zero <=o a.
Proof. destruct a; [right|left]; easy. Qed.

Lemma less_nonzero a b : a <o b -> b <> Zero.
Proof. now destruct a, b. Qed.

Lemma less_term e k a f n b :
  Term e k a <o Term f n b <-> e <o f \/ e = f /\ ((k < n)%positive \/ k = n /\ a <o b).
Proof.
  unfold less; simpl. destruct (order e f) eqn:E.
  - apply order_eq in E. destruct (Pos.compare_spec k n); intuition (easy || lia).
  - tauto.
  - split; [easy|]. intros [|[-> _]]; [easy|]. now rewrite order_refl in E.
Qed.

Lemma less_exponent e k a f n b : e <o f -> Term e k a <o Term f n b.
Proof. rewrite less_term; auto. Qed.

Lemma less_coefficient e k a n b : (k < n)%positive -> Term e k a <o Term e n b.
Proof. rewrite less_term; auto. Qed.

Lemma less_tail e k a b : Term e k a <o Term e k b <-> a <o b.
Proof. unfold less; simpl. now rewrite order_refl, Pos.compare_refl. Qed.

Lemma less_trans a b c : a <o b -> b <o c -> a <o c.
Proof.
  revert b c; induction a as [|e He k a Ha]; intros [|f n b] [|g m c]; try easy.
  rewrite !less_term. intros [H|[-> H]] [G|[-> G]]; eauto.
  right; split; [easy|]. destruct H as [H|[-> H]], G as [G|[-> G]]; eauto. left; lia.
Qed.

Module OrdinalOrder.
  Definition t := ordinal.
  Definition eq := @Logic.eq ordinal.
  Definition lt := less.
  Definition le := at_most.
  Definition eq_equiv : Equivalence eq := eq_equivalence.
  Lemma lt_strorder : StrictOrder lt.
  Proof. split; [exact less_irrefl | exact less_trans]. Qed.
  Lemma lt_compat : Proper (eq ==> eq ==> iff) lt.
  Proof. now intros ? ? -> ? ? ->. Qed.
  Lemma le_lteq a b : le a b <-> lt a b \/ eq a b.
  Proof. easy. Qed.
  Definition lt_total := less_total.
End OrdinalOrder.
Module OrdinalTactic := MakeOrderTac OrdinalOrder OrdinalOrder.
Ltac ord := OrdinalTactic.order.

Lemma at_most_refl a : a <=o a.
Proof. ord. Qed.
Lemma less_at_most a b : a <o b -> a <=o b.
Proof. ord. Qed.
Lemma at_most_trans a b c : a <=o b -> b <=o c -> a <=o c.
Proof. ord. Qed.
Lemma at_most_less_trans a b c : a <=o b -> b <o c -> a <o c.
Proof. ord. Qed.
Lemma less_at_most_trans a b c : a <o b -> b <=o c -> a <o c.
Proof. ord. Qed.
Lemma less_or_at_least a b : a <o b \/ b <=o a.
Proof. unfold at_most. destruct (order_spec a b); auto. Qed.

Lemma at_most_tail e k a b : a <=o b -> Term e k a <=o Term e k b.
Proof. intros [H| ->]; [left; now apply less_tail | now right]. Qed.

Lemma monomial_at_most e k n b : (k <= n)%positive -> Term e k Zero <=o Term e n b.
Proof.
  intros [H| ->]%Pos.le_lteq; [left; now apply less_coefficient | apply at_most_tail, zero_least].
Qed.

(** * Powers of omega *)

Lemma less_omega_to e k b f : Term e k b <o omega_to f <-> e <o f.
Proof. unfold omega_to. rewrite less_term. pose proof (not_less_zero b). intuition lia. Qed.

Lemma omega_to_less e f : omega_to e <o omega_to f <-> e <o f.
Proof. apply less_omega_to. Qed.

Lemma omega_to_at_most e f k b : e <=o f -> omega_to e <=o Term f k b.
Proof. intros [H| ->]; [left; now apply less_exponent | apply monomial_at_most; lia]. Qed.

Lemma exponent_less e k b : e <o Term e k b.
Proof. revert k b; induction e; intros; [easy | now apply less_exponent]. Qed.

Lemma less_own_power a : a <o omega_to a.
Proof. apply exponent_less. Qed.

Lemma less_one a : a <o finite 1 -> a = Zero.
Proof. destruct a; [easy|]. now intros H%less_omega_to%not_less_zero. Qed.

(** The leading exponent, which is 0 for 0. *)
Definition degree (a : ordinal) : ordinal := match a with Zero => Zero | Term e _ _ => e end.

Lemma degree_at_most a b : a <=o b -> degree a <=o degree b.
Proof.
  intros [H| ->]; [|ord]. destruct a; [apply zero_least|]. destruct b; [easy|].
  apply less_term in H as [H|[H _]]; simpl; ord.
Qed.

Lemma degree_below a e : a <o omega_to e -> degree a <=o e.
Proof. intros H. apply (degree_at_most a (omega_to e)). ord. Qed.

(** * Tests *)

Definition lessb (a b : ordinal) : bool := match order a b with Lt => true | _ => false end.
Definition equalb (a b : ordinal) : bool := match order a b with Eq => true | _ => false end.
Definition is_zero (a : ordinal) : bool := match a with Zero => true | _ => false end.
Definition larger (a b : ordinal) : ordinal := if lessb a b then b else a.

Fixpoint normalb (a : ordinal) : bool :=
  match a with Zero => true | Term e _ b => normalb e && normalb b && lessb b (omega_to e) end.

Lemma lessb_spec a b : reflect (a <o b) (lessb a b).
Proof. unfold lessb. destruct (order a b) eqn:E; constructor; congruence. Qed.

Lemma equalb_spec a b : reflect (a = b) (equalb a b).
Proof. apply iff_reflect. unfold equalb. destruct (order_spec a b); split; try easy; ord. Qed.

Lemma is_zero_spec a : reflect (a = Zero) (is_zero a).
Proof. now destruct a; constructor. Qed.

Lemma lessb_true a b : lessb a b = true <-> a <o b.
Proof. symmetry. apply reflect_iff, lessb_spec. Qed.

Lemma equalb_true a b : equalb a b = true <-> a = b.
Proof. symmetry. apply reflect_iff, equalb_spec. Qed.

Lemma normalb_true a : normalb a = true <-> normal a.
Proof. induction a; cbn [normalb normal]; [easy|]. rewrite !andb_true_iff, lessb_true. tauto. Qed.

Lemma larger_spec a b : a <=o larger a b /\ b <=o larger a b /\ (larger a b = a \/ larger a b = b).
Proof. unfold larger. destruct (lessb_spec a b); repeat split; auto; ord. Qed.

(** * Normal forms *)

Lemma normal_zero : normal Zero.
Proof. easy. Qed.
Lemma normal_term e k b : normal e -> normal b -> b <o omega_to e -> normal (Term e k b).
Proof. easy. Qed.
Lemma normal_monomial e k : normal e -> normal (Term e k Zero).
Proof. easy. Qed.
Lemma normal_omega_to e : normal e -> normal (omega_to e).
Proof. easy. Qed.
Lemma normal_finite k : normal (finite k).
Proof. easy. Qed.
Lemma normal_degree a : normal a -> normal (degree a).
Proof. destruct a; simpl; tauto. Qed.
Lemma normal_larger a b : normal a -> normal b -> normal (larger a b).
Proof. unfold larger. now destruct lessb. Qed.
Lemma normal_tau n : normal (tau n).
Proof. now induction n. Qed.

#[export] Hint Resolve normal_zero normal_term normal_monomial normal_omega_to normal_finite normal_degree
  normal_larger normal_tau at_most_refl zero_least : ord.

Lemma finite_tail k b : normal (Term Zero k b) -> b = Zero.
Proof. intros (_ & _ & H). now apply less_one. Qed.

(** * Induction *)

Definition precedes (a b : ordinal) : Prop := normal a /\ a <o b.

Lemma positive_well_founded : well_founded Pos.lt.
Proof. apply (well_founded_lt_compat _ Pos.to_nat). lia. Qed.

Lemma accessible_zero : Acc precedes Zero.
Proof. constructor. now intros a [_ H%not_less_zero]. Qed.

(** By induction on the exponent, within that on the coefficient, and within that on the tail. *)
Lemma accessible_term e : Acc precedes e -> forall k b, normal (Term e k b) -> Acc precedes (Term e k b).
Proof.
  induction 1 as [e _ IHe]. intros k. induction k as [k IHk] using (well_founded_ind positive_well_founded). intros b Hb.
  assert (Tail : Acc precedes b).
  { destruct b as [|f n c]; [apply accessible_zero|]. destruct Hb as (_ & N & L%less_omega_to).
    apply IHe; [split; [apply N | easy] | easy]. }
  clear Hb. induction Tail as [b _ IHb]. constructor. intros [|f n c] [N L]; [apply accessible_zero|].
  apply less_term in L as [L|[-> [L|[-> L]]]]; [apply IHe | apply IHk | apply IHb]; try easy; split; try easy; apply N.
Qed.

Theorem precedes_well_founded : well_founded precedes.
Proof.
  intros a. constructor. intros b [N _]. induction b as [|e IHe k b _]; [apply accessible_zero|].
  apply accessible_term; [apply IHe, N | easy].
Qed.

(** Use it as [intros a N; induction N as [a N IH] using ordinal_induction]. *)
Theorem ordinal_induction (P : ordinal -> Prop) :
  (forall a, normal a -> (forall b, normal b -> b <o a -> P b) -> P a) -> forall a, normal a -> P a.
Proof.
  intros step a. induction a as [a IH] using (well_founded_ind precedes_well_founded).
  intros N. apply step; [easy|]. intros b Nb L. now apply IH.
Qed.
