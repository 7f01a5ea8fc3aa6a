format: 1
label: "8.25.3.125"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-3,2,2,1,1,1,1], [-2,2,-1,2,-1,-1,-1,3], [-2,2,2,-1,-1,-1,3,-1], [-1,1,-3,1,2,2,2,-1], [-1,1,1,-3,2,2,-1,2], [-1,1,1,1,-2,3,-2,-2], [-1,1,1,1,3,-2,-2,-2]]
primitive: true
components: ["8.25.3.125"]
transpose: "8.25.3.124"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [7,-8,5,6,-3,-4,-1,2], columns: [-6,5,8,7,-2,1,-4,-3]}, {rows: [2,1,-3,-4,-5,-6,-7,-8], columns: [2,1,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,4,3,6,5,7,8], columns: [1,2,4,3,5,6,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
