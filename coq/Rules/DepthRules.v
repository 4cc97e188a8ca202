(** The rules that bound d from below, by a smaller d or by a Hardy value. *)
From Fusecert Require Import TameGrowth MeekGrowth QuantitySteps.

Local Notation tower_over x := (omega_to (omega_to (omega_to x))).

(** Every chi is at least 2, so the recursion from g passes each w^c that its exponent reaches with 2. *)
Definition d_descent_rule (f : family) (g c : ordinal) : step fact :=
  premise (Descends (degree g) c 2%number true) ;;
  orders (D_of f (omega_to c)) (D_of f g) (negb (equalb g (omega_to c))).

Lemma d_descent_sound f g c : normal g -> normal c -> sound (d_descent_rule f g c).
Proof.
  compare. assert (Reaches : reaches 2 (degree g) c) by now apply (descends_iff _ _ 2). by_size.
  pose proof (d_reaches f g c ltac:(easy) ltac:(easy) Reaches). split; [lia|].
  destruct (equalb_spec g (omega_to c)) as [|Other]; [easy|]. intros _.
  assert (Below : omega_to c <=o g) by (destruct g; [easy | apply omega_to_at_most, (reaches_at_most _ _ _ Reaches)]).
  pose proof (d_reaches_strictly f g c ltac:(easy) Reaches ltac:(ord)).
  pose proof (d_positive f (omega_to c) ltac:(easy) ltac:(easy)). lia.
Qed.

(** H_a(n) <= d(w^w^w^x) if x ends in w^a*n. *)
Definition tame_hardy_rule (x : ordinal) : step fact :=
  require (negb (is_zero x)) ;;
  orders (Hardy_of (last_exponent x) (Plain (of_positive (last_coefficient x)))) (D_of Tame (tower_over x)) false.

Lemma tame_hardy_sound x : normal x -> sound (tame_hardy_rule x).
Proof.
  compare. by_size. rewrite as_positive_rational. split; [|easy].
  pose proof (tame_outgrows_term x ltac:(easy) ltac:(easy)).
  pose proof (Hardy_add (last_exponent x) (last_coefficient x) 1 ltac:(auto with ord)). lia.
Qed.

(** Any n up to d(w^x) serves as well. *)
Definition tame_nested_rule (x : ordinal) : step fact :=
  require (negb (is_zero x)) ;;
  '(n, depth, strict) <- compared ;;
  require_same (D_of Tame (omega_to x)) depth ;;
  orders (Hardy_of (last_exponent x) n) (D_of Tame (tower_over x)) false.

Lemma tame_nested_sound x : normal x -> sound (tame_nested_rule x).
Proof.
  compare. assert (Within : ordered false (worth n) (worth (D_of Tame (omega_to x)))).
  { split; [unfold ordered in *; lra | easy]. }
  by_size. split; [|easy]. pose proof (tame_power_positive x ltac:(easy)).
  pose proof (tame_outgrows_last x (size n) ltac:(easy) ltac:(easy) ltac:(lia)). lia.
Qed.

(** F_e(2) < d(w^w^e) for e > w. *)
Definition meek_hardy_rule (e : ordinal) : step fact :=
  require (lessb (omega_to (finite 1)) e) ;;
  orders (Hardy_of (omega_to e) (Plain 2%number)) (D_of Meek (omega_to (omega_to e))) true.

Lemma meek_hardy_sound e : normal e -> sound (meek_hardy_rule e).
Proof.
  compare. by_size. pose proof (meek_outgrows_fgh e ltac:(easy) ltac:(ord)). change (as_positive 2) with 2%positive.
  unfold Hardy.Fgh in *. lia.
Qed.

Definition depth_rules : list rule :=
  for_both_families (fun f => [rule_oo (dotted f "descent") (d_descent_sound f)]) ++ [
  rule_o "tame.hardy" tame_hardy_sound;
  rule_o "tame.nested" tame_nested_sound;
  rule_o "meek.hardy" meek_hardy_sound
].
