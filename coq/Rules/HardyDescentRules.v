(** The rules that compare two Hardy values by a canonical descent. *)
From Fusecert Require Import HardyGrowth QuantitySteps.

(** Takes a descent from a to c with parameters up to k, and then k <= x. *)
Definition descent_within : step (ordinal * ordinal * quantity) :=
  known <- next_fact ;;
  match known with
  | Descends a c k true => '(bound, x, strict) <- compared ;; require_same (Plain k) bound ;; give (a, c, x)
  | _ => refuse
  end.

Lemma descends_weaken a c j k : descends a c j -> j <= k -> descends a c k.
Proof. intros (ps & n & Descent & Small) L. exists ps, n. split; [easy|]. intros p ?%Small. lra. Qed.

Lemma descent_within_yields :
  yields descent_within (fun '(a, c, x) => normal c /\ (integral (worth x) -> reaches (size x) a c)).
Proof.
  apply yields_bind, (yields_weaken _ _ _ next_fact_yields). intros [] Known; try apply yields_refuse.
  destruct yes; [|apply yields_refuse]. destruct Known as (Descent & _ & Normal & _).
  apply yields_bind, (yields_weaken _ _ _ compared_yields). intros [[bound x] strict] (_ & _ & Within & _).
  apply yields_bind, (yields_weaken _ _ _ (require_same_yields _ _)). intros _ [Same _]. apply yields_give.
  split; [easy|]. intros Whole. apply (descends_iff _ _ _ _ Whole), (descends_weaken _ _ k _ Descent).
  now rewrite <- Same in Within.
Qed.
Local Hint Resolve descent_within_yields : steps.

(** A descent with parameters up to x does not raise the value at x. *)
Definition hardy_descent_rule : step fact :=
  '(a, c, x) <- descent_within ;; orders (Hardy_of c x) (Hardy_of a x) false.

Lemma hardy_descent_sound : sound hardy_descent_rule.
Proof. compare. by_size. split; [|easy]. apply Hardy_grows; auto. Qed.

(** If the leading exponent of a descends to c + 1, adding 1 before H_a gains more than F_c after it. *)
Definition hardy_absorb_rule (a : ordinal) (times : number) : step fact :=
  '(e, above, x) <- descent_within ;;
  require (negb (is_zero a) && equalb e (degree a) && is_successor above) ;;
  j <- positive_of times ;;
  orders (Hardy_of (Term (canonical above 1) j Zero) (Hardy_of a x)) (Hardy_of a (Hardy_of (finite j) x)) false.

Lemma hardy_absorb_sound a times : normal a -> sound (hardy_absorb_rule a times).
Proof.
  compare. by_size. split; [|easy]. subst e. rewrite Hardy_finite.
  apply (Hardy_absorbs (size x)); [easy | auto with ord | rewrite successor_predecessor; auto | easy].
Qed.

Definition hardy_descent_rules : list rule := [
  rule_0 "hardy.descent" hardy_descent_sound;
  rule_on "hardy.absorb" hardy_absorb_sound
].
