format: 1
label: "8.20.2.13"
order: 8
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1], [-2,-1,-1,2,-1,1,2,2], [-2,-1,2,1,2,-1,-2,1], [-2,2,1,1,-2,1,-1,-2], [-1,-1,2,-2,1,2,2,-1], [-1,1,-1,1,2,-2,2,-2], [-1,2,-2,-1,2,2,-1,1], [-1,2,1,-2,-1,-2,1,2]]
primitive: true
components: ["8.20.2.13"]
transpose: "8.20.2.13"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.35"
  structure: "(C2 x Q8) : C4"
  generators: [{rows: [2,3,4,1,6,7,8,5], columns: [1,-4,-8,-7,2,-6,5,3]}, {rows: [1,5,8,-2,7,-6,-4,-3], columns: [4,1,2,3,8,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-2,-1,-1,-1,-1], [-2,-1,-1,2,-1,1,2,2], [-2,-1,2,1,2,-1,-2,1], [-2,2,1,1,-2,1,-1,-2], [-1,-1,2,-2,1,2,2,-1], [-1,1,-1,1,2,-2,2,-2], [-1,2,-2,-1,2,2,-1,1], [-1,2,1,-2,-1,-2,1,2]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "4"
  saut_generators: [[6,-7,8,-5,-4,1,-2,3], [-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "2580480"
antisymmetric_subclasses: []
