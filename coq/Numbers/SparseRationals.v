(** Rationals in which a huge power of two stays unexpanded: a power of two, times an odd sparse integer or 0,
    over an odd denominator. *)
From Coq Require Import Qpower Znumtheory Zpow_facts.
From Fusecert Require Import Dyadic SparseIntegers.
Import ListNotations.

Module Sparse.
Import Terms.

Record t := { scale : Z; terms : Terms.t; denominator : positive }.

Definition ratio (e n : Z) (d : positive) : Q := 2 ^ e * inject_Z n / inject_Z (Zpos d).
Definition denote (x : t) : Q := ratio (scale x) (total (terms x)) (denominator x).

Definition reduced (x : t) : Prop :=
  is_tidy (terms x) /\ Z.odd (Zpos (denominator x)) = true /\
  (total (terms x) = 0%Z /\ scale x = 0%Z \/ Z.odd (total (terms x)) = true).

Definition stands_for (x : t) (q : Q) : Prop := reduced x /\ denote x == q.

#[export] Instance stands_for_proper x : Proper (Qeq ==> iff) (stands_for x).
Proof. intros p q E. unfold stands_for. now rewrite E. Qed.

Lemma inject_weight d : inject_Z (weight d) == 2 ^ Z.of_N d.
Proof. apply Zpower_Qpower. lia. Qed.

Lemma ratio_weight e k n d : ratio e (weight k * n) d == ratio (e + Z.of_N k) n d.
Proof. unfold ratio. rewrite inject_Z_mult, inject_weight, Qpower_plus by easy. now field. Qed.

(** * Arithmetic *)

(** 2^e * a / d, for an odd d. *)
Definition reduce (e : Z) (a : Terms.t) (d : positive) : t :=
  match tidy a with
  | [] => {| scale := 0; terms := []; denominator := 1 |}
  | (k, c) :: r => {| scale := e + Z.of_N k; terms := (0%N, c) :: r; denominator := d |}
  end.

Lemma reduce_spec e a d : Z.odd (Zpos d) = true -> stands_for (reduce e a d) (ratio e (total a) d).
Proof.
  intros Odd. unfold reduce. rewrite <- (total_tidy a). pose proof (tidy_is_tidy a) as Tidy.
  destruct (tidy a) as [|[k c] r]; unfold stands_for, reduced, denote; cbn [scale terms denominator total].
  - repeat split; auto. unfold ratio. change (inject_Z 0) with 0. now field.
  - rewrite weight_0, Z.mul_1_l, ratio_weight. pose proof (tidy_odd _ _ _ Tidy). intuition.
Qed.

Definition of_Q (q : Q) : t :=
  let (k, d) := split_positive (Qden q) in reduce (- Z.of_N k) [(0%N, Qnum q)] d.

Lemma of_Q_spec q : stands_for (of_Q q) q.
Proof.
  destruct q as [n p]. unfold of_Q. cbn [Qnum Qden]. pose proof (split_positive_spec p) as H.
  destruct (split_positive p) as [k d], H as [E Odd].
  eapply stands_for_proper; [|now apply reduce_spec]. unfold ratio. cbn [total].
  rewrite weight_0, Z.mul_1_l, Z.add_0_r, (Qmake_Qdiv n p), E, inject_Z_mult, inject_weight, Qpower_opp.
  field. repeat split; try easy. now apply Qpower_not_0.
Qed.

Definition add (x y : t) : t :=
  let '(_, (p, q)) := Pos.ggcd (denominator x) (denominator y) in
  let e := Z.min (scale x) (scale y) in
  let part k z := raise (Z.to_N (scale z - e)) (scaled (Zpos k) (terms z)) in
  reduce e (plus (part q x) (part p y)) (q * denominator x).

Lemma add_spec x y a b : stands_for x a -> stands_for y b -> stands_for (add x y) (a + b).
Proof.
  intros [(_ & Ox & _) <-] [(_ & Oy & _) <-]. unfold add, denote.
  pose proof (Pos.ggcd_correct_divisors (denominator x) (denominator y)) as H.
  destruct (Pos.ggcd _ _) as [g [p q]], H as [Ex Ey].
  eapply stands_for_proper; [|apply reduce_spec].
  - rewrite total_plus, !total_raise, !total_scaled, Ex, Ey. unfold ratio.
    rewrite !Pos2Z.inj_mul, inject_Z_plus, !inject_Z_mult, !inject_weight, !Z2N.id, !Qpower_minus by (easy || lia).
    field. repeat split; try easy. now apply Qpower_not_0.
  - rewrite Ey in Oy. rewrite Pos2Z.inj_mul, Z.odd_mul in *. apply andb_prop in Oy as [_ ->]. exact Ox.
Qed.

Definition mul (x y : t) : t :=
  reduce (scale x + scale y) (times (terms x) (terms y)) (denominator x * denominator y).

Lemma mul_spec x y a b : stands_for x a -> stands_for y b -> stands_for (mul x y) (a * b).
Proof.
  intros [(_ & Ox & _) <-] [(_ & Oy & _) <-]. eapply stands_for_proper; [|apply reduce_spec].
  - unfold denote, ratio. rewrite total_times, Pos2Z.inj_mul, !inject_Z_mult, Qpower_plus by easy. now field.
  - now rewrite Pos2Z.inj_mul, Z.odd_mul, Ox.
Qed.

Definition opp (x : t) : t := reduce (scale x) (scaled (-1) (terms x)) (denominator x).

Lemma opp_spec x a : stands_for x a -> stands_for (opp x) (- a).
Proof.
  intros [(_ & Odd & _) <-]. eapply stands_for_proper; [|now apply reduce_spec].
  unfold denote, ratio. rewrite total_scaled, inject_Z_mult. change (inject_Z (-1)) with (-1). now field.
Qed.

Definition shift (x : t) (k : Z) : t :=
  match terms x with [] => x | a => {| scale := scale x + k; terms := a; denominator := denominator x |} end.

Lemma shift_spec x k a : stands_for x a -> stands_for (shift x k) (a * 2 ^ k).
Proof.
  intros [R <-]. destruct x as [e [|[d c] r] m]; unfold shift, stands_for, denote, ratio; cbn [scale terms denominator].
  - split; [assumption|]. change (inject_Z (total [])) with 0. now field.
  - split; [|rewrite Qpower_plus by easy; now field]. destruct R as (Tidy & Odd & [[E _]|Rest]).
    + apply tidy_odd in Tidy. cbn [terms total] in E. pose proof (weight_pos d).
      now replace (c + total r)%Z with 0%Z in Tidy by nia.
    + unfold reduced. auto.
Qed.

(** * Tests *)

Definition compare_zero (x : t) : comparison := (sign (terms x) ?= 0)%Z.

Lemma compare_zero_spec x a : stands_for x a -> CompareSpec (a == 0) (a < 0) (0 < a) (compare_zero x).
Proof.
  intros [[Tidy _] E]. unfold compare_zero. rewrite (sign_total _ Tidy).
  assert (Positive : 0 < 2 ^ scale x / inject_Z (Zpos (denominator x))).
  { apply Qlt_shift_div_l; [easy|]. now apply Qpower_0_lt. }
  assert (F : a == 2 ^ scale x / inject_Z (Zpos (denominator x)) * inject_Z (total (terms x))).
  { rewrite <- E. unfold denote, ratio. now field. }
  revert Positive F. generalize (2 ^ scale x / inject_Z (Zpos (denominator x))). clear. intros w Positive F.
  destruct (total (terms x)) as [|p|p]; constructor.
  - rewrite F. apply Qmult_0_r.
  - assert (0 < inject_Z (Zpos p)) by easy. nra.
  - assert (inject_Z (Zneg p) < 0) by easy. nra.
Qed.

Definition is_dyadic (x : t) : bool :=
  match denominator x with xH => true | d => (residue (terms x) (Zpos d) =? 0)%Z end.

Lemma is_dyadic_divide x : is_dyadic x = true <-> (Zpos (denominator x) | total (terms x))%Z.
Proof.
  unfold is_dyadic. destruct (denominator x); [| |split; auto using Z.divide_1_l];
    rewrite Z.eqb_eq, residue_mod by easy; now apply Z.mod_divide.
Qed.

(** The paper's e(x). *)
Definition exponent (x : t) : Z := Z.max 0 (- scale x).

Lemma unit_if_divisible x a : stands_for x a -> is_dyadic x = true -> is_unit a (2 ^ (- exponent x)).
Proof.
  intros [(_ & _ & Odd) <-] [i E]%is_dyadic_divide. unfold exponent.
  assert (F : denote x == inject_Z i * 2 ^ scale x). { unfold denote, ratio. rewrite E, inject_Z_mult. now field. }
  rewrite F. destruct (Z.le_gt_cases 0 (scale x)).
  - rewrite Z.max_l by lia. apply is_unit_integer. exists (i * 2 ^ scale x)%Z.
    rewrite inject_Z_mult, Zpower_Qpower by assumption. now rewrite Qmult_1_r.
  - rewrite Z.max_r by lia. exists (Z.to_nat (- scale x)), i. rewrite <- power_half, Z.opp_involutive by lia.
    repeat split. right. destruct Odd as [|Odd]; [lia|]. rewrite E, Z.odd_mul in Odd. now apply andb_prop in Odd.
Qed.

Lemma odd_divide_weight d k n : Z.odd d = true -> (d | weight k * n)%Z -> (d | n)%Z.
Proof.
  intros [h ->]%Z.odd_spec D. apply Gauss in D; [assumption|]. apply rel_prime_Zpower_r; [lia|].
  apply bezout_rel_prime, (Bezout_intro _ _ _ 1 (- h)). ring.
Qed.

Lemma is_dyadic_spec x a : stands_for x a -> (is_dyadic x = true <-> dyadic a).
Proof.
  intros H. split.
  - intros (k & i & Em & Ea & _)%(unit_if_divisible x a H). exists k, i. now rewrite <- Em.
  - destruct H as [(_ & Odd & _) <-]. intros [k D]. apply is_dyadic_divide.
    apply (divides_half_finer k (k + Z.abs_nat (scale x))) in D as [i E]; [|lia].
    revert E. rewrite half_power. set (n := Z.of_nat _). intros E.
    apply (odd_divide_weight _ (Z.to_N (scale x + n))); [assumption|]. exists i. apply inject_Z_injective.
    rewrite !inject_Z_mult, inject_weight, Z2N.id, Qpower_plus by (easy || lia).
    transitivity (denote x * 2 ^ n * inject_Z (Zpos (denominator x))); [unfold denote, ratio; now field|].
    rewrite E, Qpower_opp. field. now apply Qpower_not_0.
Qed.

(** * Estimates, which their users check *)

(** A positive x lies between 2^(k-2) and 2^(k+1), for this k. *)
Definition magnitude (x : t) : Z := scale x + Z.of_N (top (terms x)) - Z.of_N (bits (Zpos (denominator x))).

(** The floor, or one more. *)
Definition rounded (x : t) : Z := Terms.rounded (scale x) (terms x) / Zpos (denominator x).

End Sparse.
