(** The rules that build a quantity, as a comparison, and those that hold of any order. *)
From Fusecert Require Import HardyGrowth QuantitySteps.
Local Open Scope number_scope.

(** * Quantities *)

Definition itself (e : quantity) : step fact := orders e e false.

Lemma itself_sound e : sound (itself e).
Proof. apply orders_sound. split; [lra | easy]. Qed.

Definition rising_numbers (form : number -> quantity) (x y : number) : step fact :=
  require (x <=? y) ;; if x <? y then orders (form x) (form y) true else orders (form x) (form y) false.

Lemma number_sound x y : sound (rising_numbers Plain x y).
Proof. unfold rising_numbers. repeat follow_step; now apply orders_sound. Qed.

Lemma as_positive_increasing x y : integral x -> integral y -> (x < y)%Q -> (as_positive x < as_positive y)%positive.
Proof. unfold integral. intros X Y L. now rewrite X, Y, <- Zlt_Qlt in L. Qed.

Lemma eps0_rises_sound m n : sound (rising_numbers Fgh_eps0_of m n).
Proof.
  compare; cbn [worth].
  - unfold ordered. rewrite <- Zle_Qle, <- Zlt_Qlt.
    pose proof (Fgh_eps0_increasing _ _ (as_positive_increasing m n ltac:(easy) ltac:(easy) ltac:(easy))). lia.
  - setoid_replace (value_of m) with (value_of n) by lra. split; [apply Qle_refl | easy].
Qed.

Definition hardy_rises (a : ordinal) : step fact :=
  '(x, y, strict) <- compared ;; orders (Hardy_of a x) (Hardy_of a y) strict.

Lemma hardy_rises_sound a : normal a -> sound (hardy_rises a).
Proof. compare. by_size. intuition auto using Hardy_monotone, Hardy_increasing. Qed.

Definition fgh_rises (a : ordinal) : step fact := '(x, y, strict) <- compared ;; orders (Fgh_of a x) (Fgh_of a y) strict.

Lemma fgh_rises_sound a : normal a -> sound (fgh_rises a).
Proof. compare. by_size. intuition auto using Fgh_monotone, Fgh_increasing. Qed.

Definition arrows_rise (b c : number) : step fact :=
  require (b <=? c) ;;
  '(j, k, fewer) <- compared ;;
  '(x, y, strict) <- compared ;;
  orders (Arrows_of b j x) (Arrows_of c k y) (strict || (b <? c)).

Lemma arrows_rise_sound b c : sound (arrows_rise b c).
Proof.
  compare. by_size. assert (Base : (as_positive b <= as_positive c)%positive) by now apply as_positive_monotone.
  split; [apply arrows_monotone; lia|]. intros Strict. learn Strict.
  - apply Pos.lt_le_trans with (arrows (as_positive b) (Pos.to_nat (size j)) (size y));
      [apply arrows_increasing | apply arrows_monotone]; intuition lia.
  - apply Pos.lt_le_trans with (arrows (as_positive c) (Pos.to_nat (size j)) (size x));
      [now apply arrows_increasing_base, as_positive_increasing | apply arrows_monotone; lia].
Qed.

Definition reciprocal_rule : step fact := '(x, y, strict) <- compared ;; orders (One_over y) (One_over x) strict.

Lemma reciprocal_sound : sound reciprocal_rule.
Proof.
  compare. cbn [worth]. unfold ordered in *. rewrite <- (Qinv_lt_contravar (worth x)) by easy. split; [|tauto].
  apply Qnot_lt_le. rewrite <- Qinv_lt_contravar by easy. lra.
Qed.

(** * Order *)

Definition chain_rule : step fact :=
  '(x, y, first) <- compared ;;
  '(middle, z, second) <- compared ;;
  require_same y middle ;;
  orders x z (first || second).

Lemma chain_sound : sound chain_rule.
Proof. compare. unfold ordered in *. rewrite orb_true_iff. intuition lra. Qed.

Definition weaken_rule : step fact := '(x, y, strict) <- compared ;; orders x y false.

Lemma weaken_sound : sound weaken_rule.
Proof. compare. now unfold ordered in *. Qed.

Definition cancel_rule : step fact :=
  '(x, y, strict) <- compared ;;
  match x, y with
  | Arrows_of b k m, Arrows_of _ _ n => require_same (Arrows_of b k n) y ;; orders m n strict
  | _, _ => refuse
  end.

Lemma cancel_sound : sound cancel_rule.
Proof.
  compare. by_size. set (f := arrows (as_positive b) (Pos.to_nat (size x1))) in *.
  assert (Rises : forall m n, (m < n -> f m < f n)%positive) by (intros m n; now apply arrows_increasing).
  pose proof (Rises (size y2) (size x2)).
  destruct (Pos.eq_dec (size x2) (size y2)) as [E|]; [rewrite E in *|]; intuition lia.
Qed.

Definition is_plain (e : quantity) : bool := match e with Plain _ => true | _ => false end.

Definition least_rule : step fact :=
  '(x, y, strict) <- compared ;;
  require (negb (is_plain x)) ;;
  if is_whole x then orders (Plain 1) x false else orders (Plain 0) x true.

Lemma least_sound : sound least_rule.
Proof.
  compare.
  - split; [now apply integral_at_least_one, whole_integral | easy].
  - assert (0 < worth x)%Q by (generalize (worth_positive x); destruct x; auto; discriminate).
    now split; [apply Qlt_le_weak|].
Qed.

Definition operand_rule : step fact :=
  '(x, y, strict) <- compared ;;
  match x with
  | Arrows_of _ _ n => orders n x true
  | Hardy_of a n => orders n x (negb (is_zero a))
  | _ => refuse
  end.

Lemma operand_sound : sound operand_rule.
Proof.
  compare; by_size.
  - split; [now apply Hardy_at_least|]. intros Positive. learn Positive. now apply Hardy_above.
  - pose proof (arrows_above (as_positive b) (Pos.to_nat (size x1)) (size x2)). lia.
Qed.

Definition inverse_rule (x y direction : number) : step fact :=
  back <- reversed direction ;;
  if back then require (x * y <=? 1) ;; orders (Plain y) (One_over (Plain x)) (x * y <? 1)
  else require (1 <=? x * y) ;; orders (One_over (Plain x)) (Plain y) (1 <? x * y).

Lemma inverse_sound x y direction : sound (inverse_rule x y direction).
Proof.
  unfold inverse_rule. repeat follow_step; apply orders_sound; cbn [sane worth]; intros S T.
  all: assert (x * / x == 1)%Q by (apply Qmult_inv_r; lra); split; [|intros Strict; learn Strict]; nra.
Qed.

(** * Values *)

Definition value_rule (direction : number) : step fact :=
  known <- next_fact ;;
  match known with
  | Hardy a n v => equates direction (Hardy_of a (Plain n)) (Plain v)
  | FamilyD f a n => equates direction (D_of f a) (Plain n)
  | FamilyGap f r g => equates direction (Family_gap_at f r) (Plain g)
  | MaxGap r g => equates direction (Max_gap_at r) (Plain g)
  | _ => refuse
  end.

Lemma value_sound direction : sound (value_rule direction).
Proof.
  unfold value_rule. repeat follow_step; apply equates_sound; intros S _; symmetry; apply (denotes_worth _ S); trivial.
  - destruct f; [now apply M_is_tame_gap | assumption].
  - now exists n.
Qed.

Definition comparison_rules : list rule := [
  rule_nn "term.number" number_sound;
  rule_o "term.hardy" hardy_rises_sound;
  rule_o "term.fgh" fgh_rises_sound;
  rule_nn "term.arrows" arrows_rise_sound;
  rule_0 "term.reciprocal" reciprocal_sound;
  rule_0 "term.graham" (itself_sound Grahams_number);
  rule_nn "term.fgh.eps0" eps0_rises_sound;
  rule_o "term.tame.d" (fun a _ => itself_sound (D_of Tame a));
  rule_o "term.meek.d" (fun a _ => itself_sound (D_of Meek a));
  rule_n "term.gap" (fun r => itself_sound (Gap_at r));
  rule_n "term.tame.gap" (fun r => itself_sound (Family_gap_at Tame r));
  rule_n "term.meek.gap" (fun r => itself_sound (Family_gap_at Meek r));
  rule_n "term.maxgap" (fun r => itself_sound (Max_gap_at r));
  rule_0 "order.chain" chain_sound;
  rule_0 "order.weaken" weaken_sound;
  rule_0 "order.cancel" cancel_sound;
  rule_0 "order.least" least_sound;
  rule_0 "order.operand" operand_sound;
  rule_nnn "order.inverse" inverse_sound;
  rule_n "order.value" value_sound
].
