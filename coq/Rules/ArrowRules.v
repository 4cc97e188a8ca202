(** The rules that compare Knuth's arrows with Hardy values: k arrows grow like F_(k+1). *)
From Fusecert Require Import ArrowsAgainstHardy QuantitySteps.
Local Open Scope number_scope.

Local Notation omega := (omega_to (finite 1)).
Local Notation Fast e x := (Hardy_of (omega_to e) x).

(** The operand n of e, which must be hardy(a, n). *)
Definition operand_of (a : ordinal) (e : quantity) : step quantity :=
  match e with Hardy_of b n => require (equalb b a) ;; give n | _ => refuse end.

Lemma operand_of_yields a e : yields (operand_of a e) (fun n => e = Hardy_of a n).
Proof. follow. now subst. Qed.
Local Hint Resolve operand_of_yields : steps.

(** The base, the number of arrows and the last operand, which must all be written out. *)
Definition written_arrows (e : quantity) : step (number * number * number) :=
  match e with Arrows_of b (Plain k) (Plain c) => give (b, k, c) | _ => refuse end.

Lemma written_arrows_yields e : yields (written_arrows e) (fun '(b, k, c) => e = Arrows_of b (Plain k) (Plain c)).
Proof. now follow. Qed.
Local Hint Resolve written_arrows_yields : steps.

Lemma as_positive_add c j p : integral c -> counts j p -> as_positive (c + j)%Q = (as_positive c + p)%positive.
Proof. intros C J. apply counted. rewrite Pos2Z.inj_add, inject_Z_plus. now apply Qplus_comp. Qed.

(** * From above *)

Lemma base_below_scale b log : integral b -> (b <= 2 ^ log)%Q -> (as_positive b <= 2 ^ 2 ^ Z.to_pos log)%positive.
Proof.
  unfold integral. intros Whole Below. apply Pos.le_trans with (2 ^ Z.to_pos log)%positive.
  - change (Z.pos (as_positive b) <= Z.pos (2 ^ Z.to_pos log))%Z.
    rewrite Pos2Z.inj_pow, Zle_Qle, <- Whole, Qpower.Zpower_Qpower by easy.
    apply (Qle_trans _ _ _ Below), Qpower.Qpower_le_compat_l; [lia | easy].
  - apply Pos.lt_le_incl, (arrows_above 2 1), Pos.le_refl.
Qed.

(** Takes B*y <= x, where B is 1 for the base 2, and else the least power of two from the base on. *)
Definition scaled (b : number) : step (quantity * quantity * bool) :=
  '(product, x, strict) <- compared ;;
  if 2 <? b then
    log <- ceil_log2_of b ;;
    y <- operand_of (Term (finite 1) (Z.to_pos log) Zero) product ;;
    give (y, x, strict)
  else give (product, x, strict).

Lemma scaled_yields (b : number) : yields (scaled b) (fun '(y, x, strict) => sane y /\
  (integral b -> integral (worth y) -> integral (worth x) ->
   exists B, (as_positive b <= 2 ^ B)%positive /\ ordered_sizes strict (B * size y) (size x))).
Proof.
  follow; subst; (split; [cbn [sane] in *; tauto|]); unfold integral at 1; intros Base Y X.
  - exists (2 ^ Z.to_pos log)%positive. split.
    + now apply (base_below_scale b).
    + rewrite Pos.mul_comm, <- Hardy_doubling, <- size_hardy. apply ordered_by_size; (is_integral || easy).
  - exists 1%positive. split; [|now apply ordered_by_size]. change (Z.pos (as_positive b) <= 2)%Z.
    now rewrite Zle_Qle, <- Base.
Qed.
Local Hint Resolve scaled_yields : steps.

Local Ltac find_scale :=
  match goal with Scaled : integral _ -> integral _ -> integral _ -> _ |- _ =>
    destruct Scaled as (B & Base & Weak & Strict); [is_integral..|]
  end.

(** k arrows before y stay below F_(k+1) of y scaled. *)
Definition arrows_upper_rule (b count : number) : step fact :=
  '(y, x, strict) <- scaled b ;;
  k <- positive_of count ;;
  orders (Arrows_of b (Plain (of_positive k)) y) (Fast (finite (k + 1)) x) strict.

Lemma arrows_upper_sound b count : sound (arrows_upper_rule b count).
Proof.
  compare. find_scale. by_size. rewrite as_positive_rational.
  split; [now apply (arrows_upper _ B) | intros ?%Strict; now apply (arrows_upper_strictly _ B)].
Qed.

(** F_w(x) is F_x(x), so it outgrows fewer than x arrows. *)
Definition upper_diagonal_rule (b : number) : step fact :=
  '(y, x, strict) <- scaled b ;;
  '(k, bound, fewer) <- compared ;;
  require_same x bound ;;
  require fewer ;;
  orders (Arrows_of b k y) (Fast omega x) strict.

Lemma upper_diagonal_sound b : sound (upper_diagonal_rule b).
Proof.
  compare. find_scale. assert (Fewer : ordered true (worth k) (worth x)) by (unfold ordered in *; intuition lra).
  by_size. destruct Fewer as [_ Fewer].
  split; [apply (arrows_upper_diagonal _ B) | intros ?%Strict; apply (arrows_upper_diagonal_strictly _ B)]; auto.
Qed.

(** Each step of the last operand applies k - 1 arrows, which stay below F_k. *)
Definition upper_repeated_rule (b times : number) : step fact :=
  '(start, x, strict) <- scaled b ;;
  '(base, count, c) <- written_arrows start ;;
  k <- positive_of count ;;
  j <- positive_of times ;;
  require ((base =? b) && (1 <? k)%positive) ;;
  orders (Arrows_of base (Plain count) (Plain (c + times))) (Hardy_of (Term (finite k) j Zero) x) false.

Lemma upper_repeated_sound b times : sound (upper_repeated_rule b times).
Proof.
  compare. subst start. assert (Same : base == b) by easy. assert (integral b) by now rewrite <- Same.
  assert (integral c) by (cbn [sane worth] in *; tauto). find_scale. by_size. split; [|easy].
  rewrite (as_positive_add c times j), (proj2 (counted count k ltac:(easy))) in * by easy.
  apply (arrows_upper_iterated _ B); [|lia | easy]. now rewrite Same.
Qed.

(** * From below *)

Lemma Hardy_omega n : Hardy.Hardy omega n = (2 * n)%positive.
Proof. apply Fgh_one. Qed.

Lemma strictly_smaller m n : (m < n)%positive -> ordered_sizes true m n.
Proof. split; lia. Qed.

(** k arrows before 2x exceed F_(k+1)(x). *)
Definition arrows_lower_rule (count : number) : step fact :=
  '(twice, y, strict) <- compared ;;
  k <- positive_of count ;;
  x <- operand_of omega twice ;;
  orders (Fast (finite (k + 1)) x) (Arrows_of 2 (Plain (of_positive k)) y) true.

Lemma arrows_lower_sound count : sound (arrows_lower_rule count).
Proof.
  compare. subst twice. by_size. rewrite as_positive_rational, Hardy_omega in *.
  now apply strictly_smaller, arrows_lower.
Qed.

(** More than x arrows between 2 and 3 exceed F_w(x). *)
Definition lower_diagonal_rule : step fact :=
  '(x, k, more) <- compared ;; require more ;; orders (Fast omega x) (Arrows_of 2 k (Plain 3)) true.

Lemma lower_diagonal_sound : sound lower_diagonal_rule.
Proof. compare. by_size. apply strictly_smaller, arrows_lower_diagonal; (easy || tauto). Qed.

(** k - 1 arrows before 2x give at least twice F_k(x). *)
Definition lower_repeated_rule (times : number) : step fact :=
  '(twice, start, strict) <- compared ;;
  x <- operand_of omega twice ;;
  '(b, count, c) <- written_arrows start ;;
  k <- positive_of count ;;
  j <- positive_of times ;;
  orders (Hardy_of (Term (finite k) j Zero) x) (Arrows_of b (Plain count) (Plain (c + times))) true.

Lemma lower_repeated_sound times : sound (lower_repeated_rule times).
Proof.
  compare. subst twice start. assert (integral c) by (cbn [sane worth] in *; tauto). by_size.
  rewrite Hardy_omega, (as_positive_add c times j), (proj2 (counted count k ltac:(easy))) in * by easy.
  now apply strictly_smaller, arrows_lower_iterated.
Qed.

Definition arrow_rules : list rule := [
  rule_nn "arrows.upper" arrows_upper_sound;
  rule_n "arrows.upper.diagonal" upper_diagonal_sound;
  rule_nn "arrows.upper.repeated" upper_repeated_sound;
  rule_n "arrows.lower" arrows_lower_sound;
  rule_0 "arrows.lower.diagonal" lower_diagonal_sound;
  rule_n "arrows.lower.repeated" lower_repeated_sound
].
