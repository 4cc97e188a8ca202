(** The rules that bound a gap by 2^-H_a(x), where a walk along its digits stops. *)
From Fusecert Require Import WalkBounds QuantitySteps.

Local Hint Resolve bound_from_above_yields bound_from_below_yields : steps.

Definition Half_to_hardy (a : ordinal) (x : positive) : quantity := Half_to (Hardy_of a (Plain (of_positive x))).

Lemma worth_half_to_hardy a x : worth (Half_to_hardy a x) == hardy_half a x.
Proof.
  unfold Half_to_hardy. now rewrite worth_half_to, size_hardy, size_plain, value_of_positive, as_positive_rational.
Qed.

Lemma worth_gap_at (r : number) g : gap_is fusible r g -> worth (Gap_at r) == g.
Proof. apply gap_unique, fusible_gap_is. Qed.

Definition walk_upper_rule (r count D : number) : step fact :=
  steps <- natural_of count ;; '(a, x) <- bound_from_above r steps D ;; orders (Gap_at r) (Half_to_hardy a x) true.

Lemma walk_upper_sound r count D : sound (walk_upper_rule r count D).
Proof. compare. unfold ordered. rewrite worth_half_to_hardy, (worth_gap_at r g) by easy. split; intros; lra. Qed.

Definition walk_lower_rule (r count D : number) : step fact :=
  steps <- natural_of count ;; '(a, x) <- bound_from_below r steps D ;; orders (Half_to_hardy a x) (Gap_at r) true.

Lemma walk_lower_sound r count D : sound (walk_lower_rule r count D).
Proof. compare. unfold ordered. rewrite worth_half_to_hardy, (worth_gap_at r g) by easy. split; intros; lra. Qed.

Definition walk_rules : list rule := [
  rule_nnn "walk.upper" walk_upper_sound;
  rule_nnn "walk.lower" walk_lower_sound
].
