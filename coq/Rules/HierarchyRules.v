(** The rules for the Hardy and the fast-growing functions. *)
From Fusecert Require Import HardyClaims Rule.
Local Open Scope number_scope.

(** H_(p+b) is H_p after H_b. *)
Definition composed (p b : ordinal) (n : number) : step number := u <- number_of (Hardy b n) ;; number_of (Hardy p u).

Lemma composed_yields a p b n : a = p +o b -> fits p b -> yields (composed p b n) (fun v : number => hardy_is a n v).
Proof. intros -> F. follow. now apply (hardy_is_sum p b n u). Qed.

Definition hardy_value (a : ordinal) (n : number) : step number :=
  match a with
  | Zero => give n
  | Term e k Zero =>
    if is_zero e then give (n + of_positive k)
    else if equalb e (finite 1) then give (shifted n (Z.pos k))
    else if (k =? 1)%positive then p <- positive_of n ;; number_of (Hardy (canonical a p) n)
    else composed (Term e (k - 1) Zero) (omega_to e) n
  | _ => composed (front a) (last_term a) n
  end.

Lemma hardy_value_yields a (n : number) p : normal a -> counts n p ->
  yields (hardy_value a n) (fun v : number => hardy_is a n v).
Proof.
  intros N P. destruct a as [|e k [|f j b]]; cbn [hardy_value].
  - now apply yields_give, (hardy_is_zero n p).
  - destruct (is_zero_spec e) as [->|E]; [now apply yields_give, (hardy_is_finite k n p)|].
    destruct (equalb_spec e (finite 1)) as [->|_]; [now apply yields_give, (hardy_is_doubling k n p)|].
    destruct (Pos.eqb_spec k 1) as [_|K].
    + follow. eapply hardy_is_limit; [now apply is_limit_monomial | eassumption ..].
    + apply composed_yields; [unfold omega_to; rewrite sum_level; f_equal; lia | split; [apply at_most_refl | easy]].
  - apply composed_yields; [now apply front_spec | now apply front_fits].
Qed.

Definition hardy_rule (a : ordinal) (n : number) : step fact := whole n 1 ;; v <- hardy_value a n ;; give (Hardy a n v).

Lemma hardy_sound a n : normal a -> sound (hardy_rule a n).
Proof.
  intros N. apply yields_bind. use require_yields. rename n0 into z.
  assert (Z : (1 <= z)%Z) by (rewrite Zle_Qle, <- H; assumption). destruct z as [|p|]; try lia.
  apply yields_bind. use (hardy_value_yields a n p N H). now follow.
Qed.

Definition fgh_rule (a : ordinal) (n : number) : step fact := v <- number_of (Hardy (omega_to a) n) ;; give (Fgh a n v).

Lemma fgh_sound a n : normal a -> sound (fgh_rule a n).
Proof. intros N. follow. now apply fgh_is_hardy_is. Qed.

Definition fgh_eps0_rule (n : number) : step fact :=
  p <- positive_of n ;;
  v <- number_of (Hardy (omega_to (tau (Pos.to_nat p))) n) ;;
  give (FghEps0 n v).

Lemma fgh_eps0_sound n : sound (fgh_eps0_rule n).
Proof. follow. exists p. split; [assumption|]. apply fgh_is_hardy_is; [apply normal_tau | assumption]. Qed.

Definition hierarchy_rules : list rule := [
  rule_on "hardy" hardy_sound;
  rule_on "fgh" fgh_sound;
  rule_n "fgh.eps0" fgh_eps0_sound
].
