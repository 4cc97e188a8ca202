(** The rule by which a quantity equals what one step of its definition makes of it. *)
From Coq Require Import Qpower.
From Fusecert Require Import QuantitySteps.
Local Open Scope number_scope.

(** Every exponent of a is at least e. *)
Fixpoint is_multiple (e a : ordinal) : bool :=
  match a with Zero => true | Term f _ b => negb (lessb f e) && is_multiple e b end.

Lemma is_multiple_true e a : is_multiple e a = true -> multiple e a.
Proof. induction a; cbn [is_multiple multiple]; intros H; learn H; auto. Qed.

Definition unfolded_hardy (a : ordinal) (n : quantity) : step quantity :=
  if is_zero a then give n else
  match n with
  | Hardy_of b m => require (is_multiple (degree b) a) ;; give (Hardy_of (a +o b) m)
  | Plain x => require (negb (is_successor a)) ;; p <- positive_of x ;; give (Hardy_of (canonical a p) n)
  | _ => refuse
  end.

Definition equal_to (e : quantity) (u : quantity) : Prop := sane u -> worth e == worth u.

Lemma by_equal_size e u : integral (worth e) -> integral (worth u) -> size e = size u -> worth e == worth u.
Proof. unfold integral. fold (size e) (size u). now intros -> -> ->. Qed.

Lemma unfolded_hardy_yields a n : sane (Hardy_of a n) -> yields (unfolded_hardy a n) (equal_to (Hardy_of a n)).
Proof.
  intros (N & S & I). unfold unfolded_hardy. repeat follow_step; intros _; (apply by_equal_size; [is_integral..|]); by_size.
  - subst. apply Hardy_zero.
  - destruct (counted x p) as [_ ->]; [assumption|]. now apply Hardy_limit.
  - symmetry. apply Hardy_sum; [assumption | apply S | now apply is_multiple_true].
Qed.

(** A power of two is not multiplied out. *)
Definition power (b : number) (times : positive) : step number :=
  log <- ceil_log2_of b ;;
  if b =? two_to log then give (two_to (log * Z.pos times))
  else base <- positive_of b ;; give (of_positive (base ^ times)).

Lemma power_yields b times : yields (power b times) (fun v : number => v == b ^ Z.pos times).
Proof.
  follow.
  - rewrite Qpower_mult. now apply Qpower_comp.
  - rewrite Pos2Z.inj_pow, Zpower_Qpower by easy. now apply Qpower_comp.
Qed.

#[local] Hint Resolve power_yields : steps.

Definition unfolded_arrows (b : number) (k : quantity) (n : number) : step quantity :=
  if n =? 1 then give (Plain b) else
  count <- written_in k ;;
  if count =? 1 then times <- positive_of n ;; v <- power b times ;; give (Plain v)
  else give (Arrows_of b (Plain (count - 1)) (Arrows_of b k (Plain (n - 1)))).

Lemma one_less x : integral (x - 1) -> as_positive x = (as_positive (x - 1) + 1)%positive.
Proof.
  unfold integral. intros E. apply counted. rewrite Pos2Z.inj_add, inject_Z_plus, <- E. change (inject_Z 1) with 1%Q. ring.
Qed.

Lemma unfolded_arrows_yields b k n :
  sane (Arrows_of b k (Plain n)) -> yields (unfolded_arrows b k n) (equal_to (Arrows_of b k (Plain n))).
Proof.
  intros ((B & _) & _). unfold unfolded_arrows. repeat follow_step; intros U.
  - apply by_equal_size; [is_integral..|]. by_size. destruct (counted n 1) as [_ ->]; [assumption | apply arrows_at_one].
  - cbn [worth]. destruct (counted x 1) as [_ ->]; trivial. destruct (counted n times) as [_ ->]; trivial.
    rewrite one_arrow, Pos2Z.inj_pow, Zpower_Qpower by easy. unfold integral in B. now rewrite <- B.
  - cbn [sane] in U. learn U. apply by_equal_size; [is_integral..|]. cbn [worth] in *. by_size.
    rewrite (one_less x), (one_less n), (Pos.add_1_r (as_positive (x - 1))), Pos2Nat.inj_succ by assumption.
    apply arrows_step.
Qed.

Fixpoint graham_tower (i : nat) : quantity :=
  match i with O => Plain (of_Z 4) | S i => Arrows_of 3 (graham_tower i) (Plain 3) end.

Lemma graham_tower_worth i : worth (graham_tower i) = inject_Z (Z.pos (graham_level i)).
Proof.
  induction i as [|i IH]; [reflexivity|]. cbn [graham_tower worth graham_level]. now rewrite IH, as_positive_rational.
Qed.

Definition unfolded (e : quantity) : step quantity :=
  match e with
  | Hardy_of a n => unfolded_hardy a n
  | Fgh_of a n => give (Hardy_of (omega_to a) n)
  | Fgh_eps0_of n => p <- positive_of n ;; give (Fgh_of (tau (Pos.to_nat p)) (Plain n))
  | Arrows_of b k (Plain n) => unfolded_arrows b k n
  | Grahams_number => give (graham_tower 64)
  | Family_gap_at Meek r => give (Gap_at r)
  | One_over (One_over x) => give x
  | _ => refuse
  end.

Lemma unfolded_yields e : sane e -> yields (unfolded e) (equal_to e).
Proof.
  intros S. destruct e as [| | |n|b k []| | | |[]| |[]]; cbn [unfolded]; try apply yields_refuse.
  - now apply unfolded_hardy_yields.
  - apply yields_give. intros _. apply Qeq_refl.
  - repeat follow_step. intros _. cbn [worth]. destruct (counted n p) as [_ ->]; [assumption | apply Qeq_refl].
  - now apply unfolded_arrows_yields.
  - apply yields_give. intros _. rewrite graham_tower_worth. cbn [worth]. apply Qeq_refl.
  - apply yields_give. intros _. apply Qeq_refl.
  - apply yields_give. intros _. apply Qinv_involutive.
Qed.

Definition unfold_rule (direction : number) : step fact :=
  '(e, y, strict) <- compared ;; u <- unfolded e ;; equates direction e u.

Lemma unfold_sound direction : sound (unfold_rule direction).
Proof.
  apply yields_bind. use compared_yields. cbv beta iota delta [uncurry].
  apply yields_bind. use (unfolded_yields e ltac:(assumption)). now apply equates_sound.
Qed.

Definition unfolding_rules : list rule := [
  rule_n "order.unfold" unfold_sound
].
