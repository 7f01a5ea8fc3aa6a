format: 1
label: "8.18.2.5"
order: 8
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0], [-2,-2,2,2,0,0,-1,-1], [-2,2,-1,1,-2,2,0,0], [-2,2,0,0,2,-2,-1,1], [-1,-1,0,0,2,2,2,2], [-1,1,2,-2,0,0,2,-2], [0,0,-2,2,1,-1,2,-2], [0,0,-1,-1,2,2,-2,-2]]
primitive: true
components: ["8.18.2.5"]
transpose: "8.18.2.4"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.44"
  structure: "(C2 x Q8) : C2"
  generators: [{rows: [3,4,1,2,6,5,-8,-7], columns: [1,-2,5,-6,3,-4,7,-8]}, {rows: [2,-1,-6,7,-8,3,-4,5], columns: [-4,-3,2,1,7,8,-5,-6]}, {rows: [-1,-2,3,4,-5,6,7,-8], columns: [-2,-1,-4,-3,-6,-5,-8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
