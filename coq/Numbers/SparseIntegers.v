(** Integers whose long blank stretches of bits are not written out.

    The list [(d, c) :: r] stands for 2^d * (c + r), so its terms run from the lowest to the highest. *)
From Coq Require Import ZArith List Lia Zpow_facts.
Import ListNotations.
Local Open Scope Z_scope.

Module Terms.

Definition t := list (N * Z).
Definition weight (d : N) : Z := 2 ^ Z.of_N d.

Fixpoint total (a : t) : Z := match a with [] => 0 | (d, c) :: r => weight d * (c + total r) end.

Lemma weight_pos d : 0 < weight d.
Proof. apply Z.pow_pos_nonneg; lia. Qed.

Lemma weight_0 : weight 0 = 1.
Proof. reflexivity. Qed.

Lemma weight_add d e : weight (d + e) = weight d * weight e.
Proof. unfold weight. rewrite N2Z.inj_add. apply Z.pow_add_r; lia. Qed.

Lemma weight_split d e : (d <= e)%N -> weight e = weight d * weight (e - d).
Proof. intros L. rewrite <- weight_add. f_equal. lia. Qed.

(** * Arithmetic *)

Definition raise (e : N) (a : t) : t := match a with [] => [] | (d, c) :: r => ((e + d)%N, c) :: r end.
Definition scaled (k : Z) (a : t) : t := map (fun '(d, c) => (d, k * c)) a.

(** The sum of [(p, c) :: a] and [(q, k) :: b]. *)
Fixpoint merge (a : t) (c : Z) : t -> N -> N -> Z -> t :=
  fix inner b p q k :=
    if (p <=? q)%N
    then (p, c) :: match a with [] => ((q - p)%N, k) :: b | (d, c') :: a' => merge a' c' b d (q - p)%N k end
    else (q, k) :: match b with [] => ((p - q)%N, c) :: a | (d, k') :: b' => inner b' (p - q)%N d k' end.

Definition plus (a b : t) : t :=
  match a, b with [], _ => b | _, [] => a | (p, c) :: a', (q, k) :: b' => merge a' c b' p q k end.

Fixpoint times (a b : t) : t := match a with [] => [] | (d, c) :: r => raise d (plus (scaled c b) (times r b)) end.

Lemma total_raise e a : total (raise e a) = weight e * total a.
Proof. destruct a as [|[d c] r]; cbn [raise total]; rewrite ?weight_add; ring. Qed.

Lemma total_scaled k a : total (scaled k a) = k * total a.
Proof. unfold scaled. induction a as [|[d c] r IH]; cbn [map total]; rewrite ?IH; ring. Qed.

Lemma total_merge a : forall c b p q k, total (merge a c b p q k) = total ((p, c) :: a) + total ((q, k) :: b).
Proof.
  induction a as [|[d c'] a IHa]; intros c b; induction b as [|[e k'] b IHb]; intros p q k; cbn [merge];
    (destruct (N.leb_spec p q); cbn [total]; [rewrite ?IHa, (weight_split p q) | rewrite ?IHb, (weight_split q p)]);
    cbn [total]; try ring; lia.
Qed.

Lemma total_plus a b : total (plus a b) = total a + total b.
Proof. destruct a as [|[p c] a], b as [|[q k] b]; cbn [plus]; rewrite ?total_merge; cbn [total]; ring. Qed.

Lemma total_times a b : total (times a b) = total a * total b.
Proof.
  induction a as [|[d c] r IH]; cbn [times total]; rewrite ?total_raise, ?total_plus, ?total_scaled, ?IH; ring.
Qed.

(** The remainder on division by m, by repeated squaring. *)
Fixpoint residue (a : t) (m : Z) : Z :=
  match a with [] => 0 | (d, c) :: r => (Zpow_mod 2 (Z.of_N d) m * (c + residue r m)) mod m end.

Lemma residue_mod a m : m <> 0 -> residue a m = total a mod m.
Proof.
  intros Hm. induction a as [|[d c] r IH]; cbn [residue total]; [now rewrite Z.mod_0_l|].
  rewrite Zpow_mod_correct, IH, Z.mul_mod_idemp_l by assumption.
  now rewrite <- Z.mul_mod_idemp_r, Z.add_mod_idemp_r, Z.mul_mod_idemp_r.
Qed.

(** * The tidy form, in which the lowest term gives the power of two and the highest gives the sign *)

Fixpoint is_tidy (a : t) : Prop :=
  match a with
  | [] => True
  | (_, c) :: r => Z.odd c = true /\ is_tidy r /\ exists m v, Z.abs c < 2 * m /\ total r = 2 * m * v
  end.

Definition bits (c : Z) : N := N.size (Z.abs_N c).

Lemma bits_bound c : Z.abs c < weight (bits c).
Proof. unfold weight, bits. rewrite <- N2Z.inj_abs_N, <- (N2Z.inj_pow 2). apply N2Z.inj_lt, N.size_gt. Qed.

Fixpoint split_positive (p : positive) : N * positive :=
  match p with xO q => let (e, k) := split_positive q in (N.succ e, k) | _ => (0%N, p) end.

(** Writes c as a power of two times an odd number, unless it is 0. *)
Definition split_twos (c : Z) : N * Z :=
  match c with
  | Z0 => (0%N, 0)
  | Zpos p => let (e, k) := split_positive p in (e, Zpos k)
  | Zneg p => let (e, k) := split_positive p in (e, Zneg k)
  end.

Lemma split_positive_spec p : let (e, k) := split_positive p in Zpos p = weight e * Zpos k /\ Z.odd (Zpos k) = true.
Proof.
  induction p as [p _|p IH|]; cbn [split_positive]; try easy. destruct (split_positive p) as [e k], IH as [E Odd].
  rewrite <- N.add_1_l, weight_add, Pos2Z.inj_xO, E. change (weight 1) with 2. split; [ring | assumption].
Qed.

Lemma split_twos_spec c : let (e, k) := split_twos c in c = weight e * k /\ (k <> 0 -> Z.odd k = true).
Proof.
  destruct c as [|p|p]; cbn [split_twos]; [easy|..]; pose proof (split_positive_spec p) as H;
    destruct (split_positive p) as [e k], H as [E Odd]; (split; [lia | auto]).
Qed.

(** Terms are joined unless this many bits, and one more, lie between them. *)
Definition separation : N := 8.

(** The tidy form of 2^p * (c + 2^o * a). *)
Fixpoint tidy_from (p : N) (c : Z) (o : N) (a : t) : t :=
  let (e, odd) := split_twos c in
  match a with
  | [] => if odd =? 0 then [] else [((p + e)%N, odd)]
  | (d, k) :: r =>
    let distance := (o + d)%N in
    if odd =? 0 then tidy_from (p + distance) k 0 r
    else if (distance <=? e + bits odd + separation)%N then tidy_from p (c + Z.shiftl k (Z.of_N distance)) distance r
    else ((p + e)%N, odd) :: tidy_from (distance - e) k 0 r
  end.

Definition tidy (a : t) : t := tidy_from 0 0 0 a.

Lemma total_tidy_from a : forall p c o, total (tidy_from p c o a) = weight p * (c + weight o * total a).
Proof.
  induction a as [|[d k] r IH]; intros p c o; cbn [tidy_from]; pose proof (split_twos_spec c) as H;
    destruct (split_twos c) as [e odd], H as [-> _], (Z.eqb_spec odd 0) as [->|_];
    try destruct (N.leb_spec (o + d) (e + bits odd + separation)); cbn [total]; rewrite ?IH, ?weight_0.
  1-3: rewrite ?weight_add; ring.
  - rewrite Z.shiftl_mul_pow2 by lia. fold (weight (o + d)). rewrite weight_add. ring.
  - rewrite (Z.mul_assoc (weight o)), <- (weight_add o), (weight_split e (o + d)), weight_add by lia. ring.
Qed.

Lemma total_tidy a : total (tidy a) = total a.
Proof. unfold tidy. rewrite total_tidy_from, weight_0. ring. Qed.

Lemma tidy_from_is_tidy a : forall p c o, is_tidy (tidy_from p c o a).
Proof.
  induction a as [|[d k] r IH]; intros p c o; cbn [tidy_from]; pose proof (split_twos_spec c) as H;
    destruct (split_twos c) as [e odd], H as [_ Odd], (Z.eqb_spec odd 0); try easy.
  - repeat split; auto. exists (Z.abs odd), 0. cbn [total]. lia.
  - destruct (N.leb_spec (o + d) (e + bits odd + separation)); [apply IH|]. repeat split; auto.
    exists (weight (bits odd)), (weight (o + d - e - (1 + bits odd)) * (k + total r)).
    pose proof (bits_bound odd). split; [lia|].
    rewrite total_tidy_from, (weight_split (1 + bits odd)), weight_add, weight_0 by (unfold separation in *; lia).
    change (weight 1) with 2. ring.
Qed.

Lemma tidy_is_tidy a : is_tidy (tidy a).
Proof. apply tidy_from_is_tidy. Qed.

Lemma tidy_odd d c r : is_tidy ((d, c) :: r) -> Z.odd (c + total r) = true.
Proof. intros (Odd & _ & m & v & _ & ->). now rewrite <- Z.mul_assoc, Z.odd_add_mul_2. Qed.

Fixpoint sign (a : t) : Z := match a with [] => 0 | [(_, c)] => Z.sgn c | _ :: r => sign r end.

Lemma sign_total a : is_tidy a -> sign a = Z.sgn (total a).
Proof.
  induction a as [|[d c] r IH]; [easy|]. intros (_ & Tidy & m & v & Small & E).
  cbn [total sign]. rewrite Z.sgn_mul, (Z.sgn_pos _ (weight_pos d)), Z.mul_1_l.
  destruct r as [|[e k] r]; [now rewrite Z.add_0_r|]. rewrite (IH Tidy). clear IH.
  assert (v <> 0).
  { intros ->. apply tidy_odd in Tidy. cbn [total] in E. pose proof (weight_pos e).
    now replace (k + total r) with 0 in Tidy by nia. }
  rewrite E. assert (2 * m <= 2 * m * v \/ 2 * m * v <= - 2 * m) by (clear E; nia). lia.
Qed.

(** * Estimates, which their users check *)

(** The place just above the highest bit. *)
Fixpoint top (a : t) : N := match a with [] => 0 | [(d, c)] => d + bits c | (d, _) :: r => d + top r end%N.

(** For a tidy list, the floor of 2^e times its total, or one more. *)
Fixpoint rounded (e : Z) (a : t) : Z :=
  match a with
  | [] => 0
  | (d, c) :: r => let e := e + Z.of_N d in (if e + Z.of_N (bits c) <? 0 then 0 else Z.shiftl c e) + rounded e r
  end.

End Terms.
