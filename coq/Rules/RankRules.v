(** The rules about ranks: d, fus, chi, ord and interval in each family, and ord and fus in F. *)
From Fusecert Require Import SpineRules Instances ThreeForms Rule.
Local Open Scope number_scope.

(** * In a family *)

Definition is_tame_power (F : family) (k : positive) (b : ordinal) : bool :=
  match F with Tame => (k =? 1)%positive && is_zero b | Meek => false end.

Definition d_rule (F : family) (g : ordinal) : step fact :=
  match g with
  | Zero => refuse
  | Term a k b =>
    if is_zero a then give (FamilyD F g (of_positive k))
    else if is_tame_power F k b then n <- tame_power a ;; give (FamilyD F g n)
    else '(x, h) <- source_of F a k b ;; n <- d_of F (x +o b) ;; give (FamilyD F g (h + n))
  end.

Local Hint Resolve source_yields tame_power_yields : steps.

Lemma d_sound F g : normal g -> sound (d_rule F g).
Proof.
  intros N. destruct g as [|a k b]; [easy|]. pose proof (proj1 N : normal a) as Na.
  follow; apply d_is_iff; (split; [easy|]); (split; [easy|]).
  - subst a. now rewrite (finite_tail k b N), (d_finite F k : d F (Term Zero k Zero) = _), positive_nat_Z.
  - destruct F; [|easy]. match goal with T : is_tame_power _ _ _ = _ |- _ => unfold is_tame_power in T; learn T end.
    now subst.
  - match goal with S : is_source _ _ _ _ _ _ |- _ => destruct S as (_ & i & -> & [Depth _ _]) end.
    rewrite sum_monomial in Depth by apply N. rewrite Depth. fold (of_nat (i + d F (x +o b))). rewrite of_nat_add. lra.
Qed.

Definition copy_start (F : family) (a : ordinal) (k : positive) : step number :=
  z <- fus_of F a ;;
  if (1 <? k)%positive then
    n <- d_of F a ;; offset <- halved_by (1 - shifted 2 (Z.neg k)) n ;; give (z + 1 + offset)
  else give (z + 1).

Lemma copy_start_yields F a k : normal a -> yields (copy_start F a k) (fun z => z == fus F (Term a k Zero)).
Proof.
  follow.
  - match goal with E : forall h, _ -> _ |- _ => rewrite (E (d F a)) by easy end.
    rewrite fus_monomial, half_add, (half_power (Pos.to_nat k)), positive_nat_Z by easy. cbn [Z.opp]. lra.
  - replace k with 1%positive by lia. fold (omega_to a). rewrite fus_power by easy. lra.
Qed.
Local Hint Resolve copy_start_yields : steps.

Definition family_fus_rule (F : family) (g : ordinal) : step fact :=
  match g with
  | Zero => refuse
  | Term a k b =>
    if is_zero b then z <- copy_start F a k ;; give (FamilyFus F g z) else
    start <- fus_of F (Term a k Zero) ;;
    '(x, h) <- source_of F a k b ;;
    high <- fus_of F (x +o b) ;;
    low <- fus_of F x ;;
    offset <- halved_by (high - low) h ;;
    give (FamilyFus F g (start + offset))
  end.

Lemma tail_needs_exponent a k b : normal (Term a k b) -> b <> Zero -> a <> Zero.
Proof. intros N B ->. now apply finite_tail in N. Qed.
Local Hint Immediate tail_needs_exponent : steps.

Lemma family_fus_sound F g : normal g -> sound (family_fus_rule F g).
Proof.
  intros N. destruct g as [|a k b]; [easy|]. pose proof (proj1 N : normal a) as Na.
  follow; apply rank_is_iff; (split; [easy|]); (split; [easy|]); [now subst|].
  match goal with S : is_source _ _ _ _ _ _, E : forall h, _ -> _ |- _ =>
    destruct S as (_ & i & Halvings & [_ Value _]); rewrite (E i Halvings) end.
  rewrite sum_monomial in Value by apply N. autorewrite with value. nra.
Qed.

(** The table for chi(w^a * k), from rise = d(w^a * k) - d(a). *)
Definition chi_by_table (F : family) (a : ordinal) (k : positive) (rise : number) : step number :=
  if is_successor a then give (if (k =? 1)%positive then rise + 2 else rise - of_positive k + 1) else
  c <- chi_of F a ;;
  give match F, (k =? 1)%positive with Meek, false => rise + c - 1 | _, _ => rise + c - of_positive k + 1 end.

Lemma chi_by_table_yields F a k (r : number) : yields (chi_by_table F a k r)
  (fun n => r == inject_Z (rise F a k) -> n == inject_Z (chi_table F a k (rise F a k) (Z.pos (chi F a)))).
Proof.
  unfold chi_by_table, chi_table. destruct (is_successor a), (k =? 1)%positive, F; follow;
    unfold Z.sub; rewrite !inject_Z_plus, ?inject_Z_opp; change (inject_Z 1) with 1%Q; change (inject_Z 2) with 2%Q; lra.
Qed.
Local Hint Resolve chi_by_table_yields : steps.

Definition chi_rule (F : family) (g : ordinal) : step fact :=
  match g with
  | Zero => refuse
  | Term a k b =>
    require (negb (is_successor g)) ;;
    if is_zero b then
      high <- d_of F g ;; low <- d_of F a ;; n <- chi_by_table F a k (high - low) ;; give (FamilyChi F g n)
    else '(x, _) <- source_of F a k b ;; n <- chi_after_of F x b ;; give (FamilyChi F g n)
  end.

Lemma chi_sound F g : normal g -> sound (chi_rule F g).
Proof.
  intros N. destruct g as [|a k b]; [easy|]. pose proof N as (Na & Nb & L).
  follow; apply chi_is_iff; (split; [easy|]); assert (Limit : is_limit (Term a k b)) by easy; (split; [easy|]).
  - subst b. rewrite chi_monomial; [|easy | now intros ->].
    match goal with E : _ -> n == _ |- _ => apply E end. unfold rise, Z.sub, of_nat in *.
    rewrite inject_Z_plus, inject_Z_opp. lra.
  - match goal with S : is_source _ _ _ _ _ _ |- _ => destruct S as (Nx & i & _ & [_ _ Chi]) end.
    rewrite is_limit_term in Limit by easy.
    rewrite <- (sum_monomial a k b L), <- chi_after_plain, Chi; auto using degree_below.
Qed.

(** The next premise gives the member of some rank. *)
Definition ranked (F : family) : step (ordinal * number) :=
  a <- peek_ordinal ;; z <- number_of (FamilyFus F a) ;; give (a, z).

Lemma ranked_yields F : yields (ranked F) (fun '(a, z) => normal a /\ a <> Zero /\ value_of z == fus F a).
Proof. follow. now apply rank_is_iff. Qed.
Local Hint Resolve ranked_yields : steps.

Definition family_ord_rule (F : family) (z : number) : step fact :=
  '(a, x) <- ranked F ;; require (x =? z) ;; give (FamilyOrd F z a).

Lemma family_ord_sound F z : sound (family_ord_rule F z).
Proof. follow. apply rank_is_iff. repeat split; (easy || lra). Qed.

Definition interval_rule (F : family) (r : number) : step fact :=
  '(a, x) <- ranked F ;;
  n <- d_of F a ;;
  length <- halved_by 1 n ;;
  require ((x <=? r) && (r <? x + length)) ;;
  give (FamilyGap F r (x + length - r)).

Lemma interval_sound F r : sound (interval_rule F r).
Proof.
  follow. match goal with E : forall h, _ -> _ |- _ => specialize (E (d F a) ltac:(easy)) end.
  apply (gap_by_rank F a); (easy || lra).
Qed.

(** * In F *)

Lemma tame_agrees z : z <= 2 -> agrees_up_to Tame z.
Proof. intros L t Lt. symmetry. apply tame_iff_fusible. lra. Qed.

Lemma meek_agrees z : agrees_up_to Meek z.
Proof. intros t _. apply conjecture_holds. Qed.

Definition ord_rule (r : number) : step fact :=
  z <- number_of (WeakSucc r) ;;
  require (z <=? 2) ;;
  a <- ordinal_of (FamilyOrd Tame z) ;;
  give (Ord r (left_sub (finite 1) a)).

Lemma ord_sound r : sound (ord_rule r).
Proof. follow. apply (ord_by_family Tame r z); auto using tame_agrees. Qed.

Definition fus_rule (a : ordinal) : step fact :=
  z <- number_of (FamilyFus Tame (finite 1 +o a)) ;; require (z <=? 2) ;; give (Fus a z).

Lemma fus_sound a : normal a -> sound (fus_rule a).
Proof. follow. apply (fus_by_family Tame); auto using tame_agrees. Qed.

Definition ord_meek_rule (r : number) : step fact :=
  z <- number_of (WeakSucc r) ;; a <- ordinal_of (FamilyOrd Meek z) ;; give (Ord r (left_sub (finite 1) a)).

Lemma ord_meek_sound r : sound (ord_meek_rule r).
Proof. follow. apply (ord_by_family Meek r z); auto using meek_agrees. Qed.

Definition fus_meek_rule (a : ordinal) : step fact := z <- number_of (FamilyFus Meek (finite 1 +o a)) ;; give (Fus a z).

Lemma fus_meek_sound a : normal a -> sound (fus_meek_rule a).
Proof. follow. apply (fus_by_family Meek); auto using meek_agrees. Qed.

Definition rank_rules : list rule := [
  rule_n "ord" ord_sound;
  rule_o "fus" fus_sound;
  rule_n "ord.meek" ord_meek_sound;
  rule_o "fus.meek" fus_meek_sound
] ++ for_both_families (fun f => [
  rule_o (dotted f "d") (d_sound f);
  rule_o (dotted f "fus") (family_fus_sound f);
  rule_o (dotted f "chi") (chi_sound f);
  rule_n (dotted f "ord") (family_ord_sound f);
  rule_n (dotted f "interval") (interval_sound f)
]).
