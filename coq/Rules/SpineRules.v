(** The rules tame.top and tame.cost, and the tame d of a power of omega. *)
From Fusecert Require Export RankSteps.
From Fusecert Require Import Rule.
Local Open Scope number_scope.

(** One step of the spine. At a successor it takes no premise. *)
Definition spine_next (a : ordinal) : step ordinal :=
  if is_successor a then give (canonical a 1) else c <- chi_of Tame a ;; p <- positive_of c ;; give (canonical a p).

Lemma spine_next_yields a : yields (spine_next a) (fun next => next = canonical a (chi Tame a)).
Proof. follow; [now apply canonical_predecessor | f_equal; apply positive_injective; lra]. Qed.
#[export] Hint Resolve spine_next_yields : steps.

Definition top_rule (a b : ordinal) : step fact :=
  require (lessb b a) ;;
  let (common, e) := prefix_above a b in
  next <- spine_next (common +o omega_to e) ;;
  s <- top_of next b ;;
  give (Top a b s).

Lemma top_sound a b : normal a -> normal b -> sound (top_rule a b).
Proof. follow. subst next. now eapply top_by_prefix; eassumption. Qed.

Definition repeats (e : ordinal) (n : positive) : step number :=
  if (n =? 1)%positive then give 0 else c <- number_of (Cost e e) ;; give ((of_positive n - 1) * c).

Lemma repeats_yields e n : yields (repeats e n) (fun r => repeats_cost e n r).
Proof. follow; [subst; apply no_repeats | now apply (repeats_by_cost e n c)]. Qed.
#[export] Hint Resolve repeats_yields : steps.

Definition cost_rule (s e : ordinal) : step fact :=
  if is_zero e then give (Cost s e 2) else
  c <- chi_after_of Tame (omega_to s) (omega_to e) ;;
  p <- positive_of c ;;
  let f := canonical e p in
  class <- top_of s f ;;
  first <- number_of (Cost class f) ;;
  others <- repeats f (if is_successor e then p else 1%positive) ;;
  give (Cost s e (1 + first + others)).

Lemma cost_sound s e : normal s -> normal e -> sound (cost_rule s e).
Proof.
  follow; [subst; apply cost_of_one|]. eapply cost_step; try eassumption.
  replace (chi_after _ _ _) with p; [now apply canonical_power|].
  apply positive_injective. transitivity c; [easy | auto with ord].
Qed.

(** d(w^a), by taking off the last term of a > 0. *)
Definition tame_power (a : ordinal) : step number :=
  let e := last_exponent a in
  let n := last_coefficient a in
  if negb (is_zero (front a)) then
    class <- top_of (last_exponent (front a)) e ;;
    before <- d_of Tame (omega_to (front a)) ;;
    first <- number_of (Cost class e) ;;
    others <- repeats e n ;;
    give (before + first + others)
  else if negb (n =? 1)%positive then
    first <- d_of Tame (omega_to (omega_to e)) ;; others <- repeats e n ;; give (first + others)
  else
    next <- spine_next a ;; rest <- d_of Tame (omega_to next) ;; give ((if is_successor a then 2 else 1) + rest).

Lemma tame_power_yields a : normal a -> a <> Zero -> yields (tame_power a) (fun n => n == power_depth a).
Proof.
  intros N A. destruct (front_spec a N A) as (Np & Split & _). pose proof (front_fits a N A) as Fits.
  apply (f_equal power_depth) in Split. unfold last_term in Split. follow.
  - match goal with R : repeats_cost _ _ _, C : cost_is _ _ _ |- _ =>
      rewrite Split, (R _ Np Fits); unfold power_depth; rewrite (C _ Np) by easy end.
    unfold of_nat in *. lra.
  - match goal with R : repeats_cost _ _ _, E : front a = Zero |- _ => rewrite Split, E, (R Zero I I) end.
    unfold power_depth, of_nat in *. cbn [sum]. lra.
  - rewrite power_depth_step by easy. subst next. unfold power_depth, of_nat in *.
    destruct (is_successor a); autorewrite with value; lra.
Qed.

Definition spine_rules : list rule := [
  rule_oo "tame.top" top_sound;
  rule_oo "tame.cost" cost_sound
].
