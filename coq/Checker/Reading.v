(** Proves a theorem from a checked certificate. The statement is read back as a fact, and evaluation compares that
    with the certificate's claim. So a statement that differs is refused at once, and no power is multiplied out. *)
From Coq Require Export String.
From Coq Require Import List.
From Fusecert Require Instances.
From Fusecert Require Export Spelling Numerals Soundness.

Definition states (claims : list claim) (index : positive) (p : fact) : bool :=
  match nth_error claims (pred (Pos.to_nat index)) with Some c => same (claim_fact c) p | None => false end.

Lemma stated_holds lines claims :
  check lines claims = Accepted -> forall index p, states claims index p = true -> holds p.
Proof.
  intros Checked index p. unfold states, same. destruct (nth_error _ _) as [c|] eqn:E; [|easy].
  destruct (_ =? _)%positive eqn:Kind; [|easy]. intros Equal%same_fields_equal.
  apply (same_holds _ _ Kind Equal), (accepted_claims_hold _ _ Checked), (nth_error_In _ _ E).
Qed.

Lemma M_by_gap r g : gap_is tame r g -> M r g.
Proof. apply Instances.M_is_tame_gap. Qed.

Strategy expand [holds decides meant].

Ltac with1 make x := let x := read_number x in constr:(make x).
Ltac with2 make x y := let make := with1 make x in with1 make y.
Ltac with3 make x y z := let make := with2 make x y in with1 make z.

Ltac family_of A := lazymatch A with tame => constr:(Tame) | meek => constr:(Meek) end.

Ltac read_quantity e :=
  lazymatch e with
  | Written ?x => with1 Plain x
  | HardyOf ?a ?n => let n := read_quantity n in constr:(Hardy_of a n)
  | FghOf ?a ?n => let n := read_quantity n in constr:(Fgh_of a n)
  | FghEps0Of ?n => with1 Fgh_eps0_of n
  | ArrowsOf (Written ?b) ?k ?n =>
    let make := with1 Arrows_of b in let k := read_quantity k in let n := read_quantity n in constr:(make k n)
  | GrahamsNumber => constr:(Grahams_number)
  | DOf ?f ?a => constr:(D_of f a)
  | GapAt ?r => with1 Gap_at r
  | MAt ?r => with1 (Family_gap_at Tame) r
  | MeekGapAt ?r => with1 (Family_gap_at Meek) r
  | MaxGapAt ?r => with1 Max_gap_at r
  | Quotient (Written 1) ?x => let x := read_quantity x in constr:(One_over x)
  | _ => fail "This is not what the certificate proves, as it holds no" e
  end.

Ltac read_comparison s t strict := let s := read_quantity s in let t := read_quantity t in constr:(Compare s t strict).

(** The fact, less its answer, that decides P. *)
Ltac read_question P :=
  lazymatch P with
  | fusible ?z => with1 Fusible z
  | tame ?z => with1 (Member Tame) z
  | meek ?z => with1 (Member Meek) z
  | wild ?z => with1 Wild z
  | limit ?z => with1 Limit z
  | valid_fuse ?x ?y => with2 Valid x y
  | has_height ?z ?n => with2 Height z n
  | gap_at_most ?r ?g => with2 GapBound r g
  | maxgap_at_most ?r ?g => with2 MaxGapBound r g
  | conjecture => constr:(ConjectureAll)
  | conjecture_on_grid ?D => with1 ConjectureGrid D
  | agree ?D ?r => with2 Agree D r
  | less ?a ?b => constr:(Less a b)
  | @eq ordinal ?a ?b => constr:(Equal a b)
  | descends ?a ?b ?k => with1 (Descends a b) k
  | Qlt ?x ?y => with2 NumberLess x y
  | Qeq ?x ?y => with2 NumberEqual x y
  | _ => fail "No kind of claim says" P
  end.

Ltac read_fact P :=
  lazymatch P with
  | value_is ?t ?z => with1 (Value t) z
  | fuse_is ?x ?y ?z => with3 Fuse x y z
  | hmin_is ?z ?n => with2 Hmin z n
  | hmax_is ?z ?n => with2 Hmax z n
  | count_height_is ?n ?size => with2 CountHeight n size
  | succ_is fusible ?r ?z => with2 Succ r z
  | succ_is ?A ?r ?z => let f := family_of A in with2 (FamilySucc f) r z
  | gap_is fusible ?r ?g => with2 Gap r g
  | gap_is ?A ?r ?g => let f := family_of A in with2 (FamilyGap f) r g
  | weaksucc_is ?r ?z => with2 WeakSucc r z
  | pred_is ?z ?p => with2 Pred z p
  | ord_is ?r ?a => let make := with1 Ord r in constr:(make a)
  | fus_is ?a ?z => with1 (Fus a) z
  | count_is ?D ?r ?size => with3 Count D r size
  | lastgap_is ?n ?x => with2 LastGap n x
  | maxgap_is ?r ?g => with2 MaxGap r g
  | leastwild_is ?z => with1 LeastWild z
  | d_is ?A ?a ?n => let f := family_of A in with1 (FamilyD f a) n
  | chi_is ?A ?a ?n => let f := family_of A in with1 (FamilyChi f a) n
  | seq_is ?a ?n ?b => let make := with1 (Seq a) n in constr:(make b)
  | product_is ?a ?b ?c => constr:(Product a b c)
  | power_is ?a ?b ?c => constr:(Power a b c)
  | natural_sum ?a ?b = ?c => constr:(NSum a b c)
  | natural_product ?a ?b = ?c => constr:(NProd a b c)
  | lsub_is ?b ?a ?c => constr:(LSub b a c)
  | descent_is ?a ?b ?runs => constr:(Descent a b runs)
  | hardy_is ?a ?n ?v => with2 (Hardy a) n v
  | fgh_is ?a ?n ?v => with2 (Fgh a) n v
  | fgh_eps0_is ?n ?v => with2 FghEps0 n v
  | is_smaller ?s ?t => read_comparison s t true
  | is_no_larger ?s ?t => read_comparison s t false
  | ~ ?P => let make := read_question P in constr:(make false)
  | _ => let make := read_question P in constr:(make true)
  end.

Ltac conclude_by checked index p :=
  lazymatch type of checked with check ?lines ?claims = _ =>
    lazymatch eval vm_compute in (states claims index p) with
    | true => exact_no_check (stated_holds lines claims checked index p (@eq_refl bool true <: states claims index p = true))
    | _ => fail "This is not what the certificate proves in claim" index
    end
  end.

(** Two kinds of claim can share one statement, as [tame.ord] and [tame.fus] do. Then both are tried. *)
Ltac certified_by checked index :=
  lazymatch goal with
  | |- M ?r ?g => simple refine (M_by_gap r g _); certified_by checked index
  | |- rank_is ?A ?z ?a =>
    let f := family_of A in let z := read_number z in
    tryif conclude_by checked index (FamilyOrd f z a) then idtac else conclude_by checked index (FamilyFus f a z)
  | |- sum ?a ?b = ?c =>
    tryif conclude_by checked index (Sum a b c) then idtac else conclude_by checked index (Equal (sum a b) c true)
  | |- ?P => let p := read_fact P in conclude_by checked index p
  end.
