format: 1
label: "8.20.3.432"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,3,-1,0,1,-2,-1], [-2,3,0,0,-1,1,2,1], [-1,-1,-1,2,2,3,0,0], [-1,0,1,3,0,-2,-1,2], [-1,1,0,0,3,-2,1,-2], [0,-2,2,1,-1,0,3,-1], [0,-1,1,-2,2,0,1,3]]
primitive: true
components: ["8.20.3.432"]
transpose: "8.20.3.431"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.44"
  structure: "(C2 x Q8) : C2"
  generators: [{rows: [4,-6,-5,-1,3,2,-8,7], columns: [-6,-4,-5,2,3,1,-8,7]}, {rows: [2,7,-1,5,8,-4,3,6], columns: [-3,1,7,8,-6,4,2,5]}, {rows: [-1,-3,-2,-4,-6,-5,7,8], columns: [-1,-3,-2,-5,-4,-6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
