(** The sum of ordinals, successors, and left subtraction. *)
From Fusecert Require Export Order.

Infix "+o" := sum (at level 50, left associativity).

Lemma sum_zero_l a : Zero +o a = a.
Proof. easy. Qed.

Lemma sum_zero_r a : a +o Zero = a.
Proof. now destruct a. Qed.

Lemma sum_lower e k a f n b : e <o f -> Term e k a +o Term f n b = Term f n b.
Proof. intros H; simpl. now rewrite H. Qed.

Lemma sum_level e k a n b : Term e k a +o Term e n b = Term e (k + n) b.
Proof. simpl. now rewrite order_refl. Qed.

Lemma sum_higher e k a b : b <o omega_to e -> Term e k a +o b = Term e k (a +o b).
Proof.
  destruct b as [|f n b]; [now rewrite !sum_zero_r|]. intros H%less_omega_to.
  cbn [sum]. now rewrite (order_antisym f e), H.
Qed.

Lemma sum_monomial e k b : b <o omega_to e -> Term e k Zero +o b = Term e k b.
Proof. apply sum_higher. Qed.

Lemma sum_absorbed a e k b : a <o omega_to e -> a +o Term e k b = Term e k b.
Proof. destruct a; [easy|]. intros H%less_omega_to. now apply sum_lower. Qed.

Lemma sum_absorbed_by a e b : a <o omega_to e -> omega_to e <=o b -> a +o b = b.
Proof.
  intros H G. destruct b as [|f n b]; [now destruct G|]. apply sum_absorbed.
  apply degree_at_most, (omega_to_at_most _ _ 1 Zero) in G. exact (less_at_most_trans _ _ _ H G).
Qed.

Lemma sum_below_power a b e : a <o omega_to e -> b <o omega_to e -> a +o b <o omega_to e.
Proof.
  destruct a as [|f k a], b as [|g n b]; try easy. cbn [sum]. destruct (order f g); now rewrite !less_omega_to.
Qed.

Lemma sum_is_zero a b : a +o b = Zero -> a = Zero /\ b = Zero.
Proof. destruct a, b; try easy. simpl. now destruct order. Qed.

Lemma sum_nonzero a b : b <> Zero -> a +o b <> Zero.
Proof. now intros H [_ E]%sum_is_zero. Qed.

Lemma normal_sum a b : normal a -> normal b -> normal (a +o b).
Proof.
  induction a as [|e _ k a IH]; [easy|]. destruct b as [|f n b]; [easy|]. intros (Ne & Na & L) Nb.
  cbn [sum]. destruct (order_spec e f) as [->| |]; try easy.
  apply normal_term; auto. apply sum_below_power; [easy | now apply less_omega_to].
Qed.
#[export] Hint Resolve normal_sum sum_below_power : ord.

(** Rewrites each sum of two terms whose exponents the hypotheses compare. *)
Ltac add_terms := repeat match goal with |- context [Term ?e ?k ?a +o Term ?f ?n ?b] => first
  [ rewrite (sum_level e k a n b) | rewrite (sum_lower e k a f n b) by ord
  | rewrite (sum_higher e k a (Term f n b)) by (apply less_omega_to; ord) ] end.

Lemma sum_assoc a b c : a +o (b +o c) = a +o b +o c.
Proof.
  induction a as [|e _ k a IH]; [easy|]. destruct b as [|f n b]; [easy|].
  destruct c as [|g m c]; [now rewrite !sum_zero_r|].
  destruct (less_total e f) as [H|[<-|H]].
  - destruct (less_total f g) as [G|[<-|G]]; now add_terms.
  - destruct (less_total e g) as [G|[<-|G]]; add_terms; now rewrite ?Pos.add_assoc.
  - destruct (less_total e g) as [G|[<-|G]]; [now add_terms ..|].
    rewrite !(sum_higher e), IH; try apply sum_below_power; now try apply less_omega_to.
Qed.

Lemma sum_less_r a b c : b <o c -> a +o b <o a +o c.
Proof.
  intros L. induction a as [|e _ k a IH]; [easy|]. destruct c as [|g m c]; [now apply not_less_zero in L|].
  destruct (less_or_at_least b (omega_to e)) as [B|B].
  - rewrite (sum_higher e k a b B). destruct (less_total e g) as [G|[<-|G]]; add_terms.
    + now apply less_exponent.
    + apply less_coefficient; lia.
    + now apply less_tail.
  - destruct b as [|f n b]; [now destruct B|]. apply degree_at_most in B; simpl in B.
    pose proof L as [G|[<- G]]%less_term; destruct B as [B| <-]; add_terms; try easy.
    + now apply less_exponent.
    + apply less_term. right. intuition (subst; auto). left; lia.
Qed.

Lemma sum_at_most_r a b c : b <=o c -> a +o b <=o a +o c.
Proof. intros [H| ->]; [left; now apply sum_less_r | ord]. Qed.

Lemma sum_less_iff a b c : a +o b <o a +o c <-> b <o c.
Proof.
  split; [|apply sum_less_r]. destruct (less_or_at_least b c) as [H|H%(sum_at_most_r a)]; [easy | ord].
Qed.

Lemma sum_at_most_iff a b c : a +o b <=o a +o c <-> b <=o c.
Proof.
  split; [|apply sum_at_most_r]. destruct (less_or_at_least c b) as [H%(sum_less_r a)|H]; [ord | easy].
Qed.

Lemma sum_cancel a b c : a +o b = a +o c -> b = c.
Proof. destruct (less_total b c) as [H%(sum_less_r a)|[H|H%(sum_less_r a)]]; ord. Qed.

Lemma at_most_sum_l a b : a <=o a +o b.
Proof. rewrite <- (sum_zero_r a) at 1. apply sum_at_most_r, zero_least. Qed.

Lemma less_sum_l a b : b <> Zero -> a <o a +o b.
Proof. intros H. rewrite <- (sum_zero_r a) at 1. now apply sum_less_r, zero_less. Qed.

Lemma at_most_sum_r a b : b <=o a +o b.
Proof.
  destruct a as [|e k a]; [now right|]. destruct b as [|f n b]; [apply zero_least|].
  destruct (less_total e f) as [H|[<-|H]]; add_terms; [now right | left ..].
  - apply less_coefficient; lia.
  - now apply less_exponent.
Qed.

(** * Left subtraction *)

(** [left_sub b a] is -b + a, for b <= a. *)
Fixpoint left_sub (b a : ordinal) : ordinal :=
  match b, a with
  | Term f n b', Term e k a' =>
    if equalb f e then if (n =? k)%positive then left_sub b' a' else Term e (k - n) a' else a
  | _, _ => a
  end.

Lemma normal_left_sub b a : normal a -> normal (left_sub b a).
Proof.
  revert a; induction b as [|f _ n b IH]; intros [|e k a] N; try easy.
  cbn [left_sub]. destruct (equalb f e), (n =? k)%positive; try easy. apply IH, N.
Qed.
#[export] Hint Resolve normal_left_sub : ord.

Lemma sum_left_sub b a : normal a -> b <=o a -> b +o left_sub b a = a.
Proof.
  revert a; induction b as [|f _ n b IH]; intros [|e k a] N L; try easy; [now destruct L|].
  assert (C : f <o e \/ f = e /\ ((n < k)%positive \/ n = k /\ b <=o a)).
  { unfold at_most. destruct L as [L%less_term|[= -> -> ->]]; tauto. }
  cbn [left_sub]. destruct (equalb_spec f e), C as [C|[E C]]; try ord; [subst f | now apply sum_lower].
  destruct (Pos.eqb_spec n k), C as [C|[E' C]]; try lia.
  - destruct N as (_ & Na & La). specialize (IH a Na C). pose proof (at_most_sum_r b (left_sub b a)).
    rewrite sum_higher by ord. congruence.
  - rewrite sum_level. f_equal. lia.
Qed.

Lemma left_sub_sum b c : normal b -> normal c -> left_sub b (b +o c) = c.
Proof. intros. apply (sum_cancel b), sum_left_sub; auto using at_most_sum_l with ord. Qed.

Lemma sum_exists b a : normal a -> b <=o a -> exists c, normal c /\ a = b +o c.
Proof. intros N L. exists (left_sub b a). rewrite sum_left_sub; auto with ord. Qed.

(** * Successors *)

Definition successor (a : ordinal) : ordinal := a +o finite 1.

Lemma normal_successor a : normal a -> normal (successor a).
Proof. intros. now apply normal_sum. Qed.
#[export] Hint Resolve normal_successor : ord.

Lemma less_successor a : a <o successor a.
Proof. now apply less_sum_l. Qed.

Lemma successor_nonzero a : successor a <> Zero.
Proof. now apply sum_nonzero. Qed.

Lemma sum_successor a b : a +o successor b = successor (a +o b).
Proof. apply sum_assoc. Qed.

Lemma successor_finite k : successor (finite k) = finite (k + 1).
Proof. easy. Qed.

Lemma successor_term e k b : e <> Zero -> successor (Term e k b) = Term e k (successor b).
Proof. intros. now apply sum_higher, less_omega_to, zero_less. Qed.

Lemma successor_at_most a b : normal b -> a <o b -> successor a <=o b.
Proof.
  intros N L. destruct (sum_exists a b N) as (c & _ & ->); [ord|]. apply sum_at_most_r.
  destruct c; [rewrite sum_zero_r in L; ord | apply omega_to_at_most, zero_least].
Qed.

Lemma below_successor a b : normal a -> a <o successor b -> a <=o b.
Proof. intros N L. destruct (less_or_at_least b a) as [H%successor_at_most|H]; (easy || ord). Qed.

(** * Sums in which no term vanishes *)

(** [multiple e a]: no exponent of a is below e, so a is a multiple of w^e. *)
Fixpoint multiple (e a : ordinal) : Prop := match a with Zero => True | Term f _ b => e <=o f /\ multiple e b end.

(** [fits p b]: the terms of p followed by those of b are in normal form. *)
Definition fits (p b : ordinal) : Prop := multiple (degree b) p.

Lemma multiple_weaken e f a : e <=o f -> multiple f a -> multiple e a.
Proof. intros L. induction a; simpl; intuition ord. Qed.

Lemma multiple_zero a : multiple Zero a.
Proof. induction a; simpl; auto with ord. Qed.

Lemma multiple_sum e a b : multiple e a -> multiple e b -> multiple e (a +o b).
Proof. induction a; destruct b; try easy. cbn [sum]. destruct order; simpl in *; tauto. Qed.

Lemma multiple_below e a : multiple e a -> a <o omega_to e -> a = Zero.
Proof. destruct a; [easy|]. intros [H _] L%less_omega_to. ord. Qed.

Lemma fits_at_most p b c : fits p b -> c <=o b -> fits p c.
Proof. intros F L%degree_at_most. now apply (multiple_weaken _ _ _ L). Qed.

Lemma fits_finite p k : fits p (finite k).
Proof. apply multiple_zero. Qed.

Lemma fits_monomial e k b : b <o omega_to (successor e) -> normal b -> fits (Term e k Zero) b.
Proof.
  destruct b; intros L N; split; try easy; [apply zero_least|]. apply less_omega_to in L.
  apply below_successor; [apply N | easy].
Qed.

Lemma fits_tail e k b : b <o omega_to e -> fits (Term e k Zero) b.
Proof. split; [now apply degree_below | easy]. Qed.
